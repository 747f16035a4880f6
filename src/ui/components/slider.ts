import { gameError } from '../../core/error.js';
import type { Rectangle } from '../../math/rectangle.js';
import { clamp, lerp } from '../../math/scalar.js';
import type { Nodes } from '../../scene/node.js';
import { Component } from '../component.js';
import type { Size } from '../layout/sizes.js';
import type { Bound, ComponentAction, ComponentReply, ComponentView, Control } from '../view.js';
import { band, caption, edge, lineHeight, plate, rowSize, splitRow, textSize, type Labelled } from './parts.js';
import { ValueControl } from './value-control.js';

/** The range of a `ProgressBar` or a `Slider`. */
export interface RangeOptions<Reference> extends Labelled {
  /** Its first value, or a function that reads the game's. Default: `min`. */
  readonly value?: Bound<Reference, number>;
  /** Default: 0. */
  readonly min?: number;
  /** Default: 1. */
  readonly max?: number;
  /** The reading that is shown and spoken. Default: a percentage if the range is 0 to 1, else the number. */
  readonly format?: (value: number) => string;
}

/** A range, and the steps in which a `Slider` crosses it. */
export interface SliderOptions<Reference> extends RangeOptions<Reference> {
  /** Default: a twentieth of the range. */
  readonly step?: number;
}

interface Range extends Labelled {
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly format: (value: number) => string;
}

type View = ComponentView<unknown, number>;

function toRange<Reference>(label: Bound<Reference, string>, options: SliderOptions<Reference>) {
  const { min = 0, max = 1, step = (max - min) / 20, value = min, hideLabel } = options;
  if (!(min < max && step > 0 && Number.isFinite(max - min + step))) {
    const given = `runs from ${min} to ${max} in steps of ${step}`;
    throw gameError('bad-ui', `The control "${label}" ${given}. Put min below max, and use a step above 0.`);
  }
  const plain = (number: number) => (min === 0 && max === 1 ? `${Math.round(100 * number)}%` : `${+number.toFixed(4)}`);
  return { label, value, min, max, step, hideLabel, format: options.format ?? plain };
}

/** The game's value may be anything, and is shown as the nearest that the range has. */
const inRange = ({ value }: View, { min, max }: Range) => clamp(value || 0, min, max);

function partsOf(view: View, range: Range, thickness: number) {
  const { min, max, step, format } = range;
  const { label, box } = splitRow(view, range);
  const value = inRange(view, range);
  // The track must keep its length as the reading changes.
  const widths = [min, min + step, max - step, max].map((sample) => textSize(view, format(sample)).width);
  const width = Math.ceil(Math.max(...widths, textSize(view, '100%').width)) + view.theme.spacing;
  const reading = caption(view, format(value), box.right - width, width, view.theme.muted).alignRight();
  const track = band(view, box.x, box.width - width, thickness);
  return { texts: [label, reading], track, share: (value - min) / (max - min) };
}

const spoken = (view: View, range: Range) => {
  const { min, max, step, format } = range;
  return { value: inRange(view, range), min, max, step, text: format(inRange(view, range)) };
};

const knobWidth = (view: View) => Math.round(0.6 * lineHeight(view));

class SliderComponent<in Reference> extends ValueControl<Reference, number, Range> {
  measure(view: View): Size {
    return rowSize(view, this.data);
  }

  draw(view: View): Nodes {
    const { theme, isDown } = view;
    const { texts, track, share } = partsOf(view, this.data, 4);
    const knob = band(
      view,
      track.x + Math.round(share * (track.width - knobWidth(view))),
      knobWidth(view),
      lineHeight(view),
    );
    return [
      texts,
      plate(track, theme.radius, theme.well, edge(view)),
      plate(track.withSize(knob.center.x - track.x, track.height), theme.radius, theme.accent),
      plate(knob, theme.radius, isDown ? theme.accent : theme.text),
    ];
  }

  override describe(view: View): Control {
    return { role: 'slider', range: spoken(view, this.data), drags: true };
  }

  override respond(view: View, action: ComponentAction): ComponentReply<number> | undefined {
    const { min, max, step } = this.data;
    const value = inRange(view, this.data);
    switch (action.type) {
      case 'press':
      case 'drag': {
        const from = action.type === 'drag' ? action.from : action.position;
        const { x, width } = this.travel(view);
        // A press on the label or the reading only takes the focus.
        const isOnTrack = from && Math.abs(from.x - x - width / 2) <= width / 2 + knobWidth(view);
        return isOnTrack ? this.snap(lerp(min, max, (action.position!.x - x) / width)) : undefined;
      }
      case 'step':
        return action.x ? this.snap(value + action.x * step) : undefined;
      case 'page':
        return this.snap(value + (Number.isFinite(action.pages) ? -5 : 1) * action.pages * step);
      case 'set':
        return this.snap(+action.value);
      default:
        return undefined;
    }
  }

  /** Where the middle of the knob may go. A custom look has the whole width. */
  private travel(view: View): Rectangle {
    return this.data.presenter ? view.bounds : partsOf(view, this.data, 0).track.expand(-knobWidth(view) / 2);
  }

  private snap(wanted: number): ComponentReply<number> {
    const { min, max, step } = this.data;
    if (Number.isNaN(wanted)) return {};
    const stepped = min + Math.round((clamp(wanted, min, max) - min) / step) * step;
    // Three steps of 0.1 should make 0.3.
    return { value: wanted >= max ? max : Math.min(max, +stepped.toFixed(10)) };
  }
}

class ProgressBarComponent<in Reference> extends Component<Reference, number, Range> {
  measure(view: View): Size {
    return rowSize(view, this.data);
  }

  draw(view: View): Nodes {
    const { theme } = view;
    const { texts, track, share } = partsOf(view, this.data, lineHeight(view) - 2);
    const inside = track.expand(-2);
    return [
      texts,
      plate(track, theme.radius, theme.well, theme.border),
      share > 0 && plate(inside.withSize(share * inside.width, inside.height), theme.radius / 2, theme.accent),
    ];
  }

  override describe(view: View): Control {
    return { role: 'progressbar', range: spoken(view, this.data) };
  }
}

/** A control that picks a number from a range. */
export type Slider<Reference = unknown> = SliderComponent<Reference>;
/** A bar that shows a number in a range. */
export type ProgressBar<Reference = unknown> = ProgressBarComponent<Reference>;

/** Makes a slider, which picks a number from a range. */
/* @__NO_SIDE_EFFECTS__ */
export const Slider = <Reference = unknown>(
  label: Bound<Reference, string>,
  options: SliderOptions<Reference> = {},
): Slider<Reference> => new SliderComponent(toRange(label, options));

/** Makes a bar that shows how far a number has come through a range. */
/* @__NO_SIDE_EFFECTS__ */
export const ProgressBar = <Reference = unknown>(
  label: Bound<Reference, string>,
  options: RangeOptions<Reference> = {},
): ProgressBar<Reference> => new ProgressBarComponent(toRange(label, options));
