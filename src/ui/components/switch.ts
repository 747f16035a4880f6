import { Point } from '../../math/vector2.js';
import { Stroke } from '../../scene/fill.js';
import { Line } from '../../scene/line.js';
import type { Nodes } from '../../scene/node.js';
import type { Size } from '../layout/sizes.js';
import type { Bound, ComponentAction, ComponentReply, ComponentView, Control } from '../view.js';
import { band, caption, edge, labelWidth, lineHeight, plate, rowHeight } from './parts.js';
import { ValueControl } from './value-control.js';

/** Options of `Switch` and `Checkbox`. */
export interface SwitchOptions<Reference> {
  /** Its first value, or a function that reads the game's. Default: off. */
  readonly value?: Bound<Reference, boolean>;
}

type View = ComponentView<unknown, boolean>;

function drawSwitch(view: View): Nodes {
  const { bounds, theme, value, label } = view;
  const side = lineHeight(view);
  const track = band(view, bounds.right - 2 * side, 2 * side, side);
  const knob = band(view, track.x + (value ? side : 0), side, side).expand(-2);
  const radius = theme.radius && side;
  return [
    caption(view, label, bounds.x + theme.spacing, track.x - bounds.x - theme.spacing),
    plate(track, radius, value ? theme.accent : theme.well, edge(view)),
    plate(knob, radius, value ? theme.well : theme.muted),
  ];
}

function drawCheckbox(view: View): Nodes {
  const { bounds, theme, value, label } = view;
  const side = lineHeight(view);
  const box = band(view, bounds.x + theme.spacing, side, side);
  const [left, foot, tip] = [Point(0.27, 0.52), Point(0.44, 0.7), Point(0.74, 0.32)].map((corner) =>
    corner.scaleBy(side).add(box),
  );
  const pen = Stroke(side / 6, theme.well);
  return [
    plate(box, theme.radius, value ? theme.accent : theme.well, edge(view)),
    value && [Line(left, foot, pen), Line(foot, tip, pen)],
    caption(view, label, box.right + theme.spacing, bounds.right - box.right - theme.spacing),
  ];
}

class SwitchComponent<in Reference> extends ValueControl<Reference, boolean, { readonly role: 'switch' | 'checkbox' }> {
  measure(view: View): Size {
    const width = labelWidth(view) + lineHeight(view) * (this.data.role === 'switch' ? 2 : 1);
    return { width, height: rowHeight(view) };
  }

  draw(view: View): Nodes {
    return this.data.role === 'switch' ? drawSwitch(view) : drawCheckbox(view);
  }

  override describe({ value }: View): Control {
    return { role: this.data.role, checked: value };
  }

  override respond({ value }: View, { type }: ComponentAction): ComponentReply<boolean> | undefined {
    return type === 'click' ? { value: !value } : undefined;
  }
}

/** A control that is on or off. */
export type Switch<Reference = unknown> = SwitchComponent<Reference>;
/** A checkbox, which is checked or not. */
export type Checkbox<Reference = unknown> = SwitchComponent<Reference>;

/** Makes a switch, which is on or off. */
/* @__NO_SIDE_EFFECTS__ */
export const Switch = <Reference = unknown>(
  label: Bound<Reference, string>,
  { value = false }: SwitchOptions<Reference> = {},
): Switch<Reference> => new SwitchComponent({ role: 'switch', label, value });

/** Makes a checkbox. */
/* @__NO_SIDE_EFFECTS__ */
export const Checkbox = <Reference = unknown>(
  label: Bound<Reference, string>,
  { value = false }: SwitchOptions<Reference> = {},
): Checkbox<Reference> => new SwitchComponent({ role: 'checkbox', label, value });
