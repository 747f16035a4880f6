import { gameError } from '../../core/error.js';
import type { AnyEvent } from '../../core/event.js';
import type { Nodes } from '../../scene/node.js';
import { Component } from '../component.js';
import { ComponentLayout, Padding, type Size } from '../layout/sizes.js';
import type { Bound, ComponentAction, ComponentReply, ComponentView, Control, Presenter } from '../view.js';
import { Container } from './container.js';
import { band, caption, edge, labelWidth, lineHeight, plate, rowHeight, type Labelled } from './parts.js';

/** Options of `RadioGroup`: its value, and how its choices are shown. */
export interface RadioGroupOptions<Reference, Choice extends string> extends Labelled {
  /** The first choice, or a function that reads the game's. Default: the first in the list. */
  readonly value?: Bound<Reference, Choice>;
  /** The label of each choice. Default: the choice itself. */
  readonly labels?: Partial<Record<Choice, string>>;
  /** Draws each choice. The view's value is whether it is the chosen one. */
  readonly presentChoice?: Presenter<Reference, boolean>;
}

class Radio extends Component<unknown, string, { readonly id: string; readonly look?: Presenter<unknown, boolean> }> {
  measure(view: ComponentView): Size {
    return { width: labelWidth(view) + lineHeight(view), height: rowHeight(view) };
  }

  draw(view: ComponentView): Nodes {
    const { bounds, theme, label } = view;
    const isChosen = view.value === this.data.id;
    if (this.data.look) return this.data.look({ ...view, value: isChosen });
    const side = lineHeight(view);
    const circle = band(view, bounds.x + theme.spacing, side, side);
    return [
      plate(circle, side, theme.well, isChosen ? theme.accent : edge(view)),
      isChosen && plate(circle.expand(-side / 4), side, theme.accent),
      caption(view, label, circle.right + theme.spacing, bounds.right - circle.right - theme.spacing),
    ];
  }

  override describe({ value }: ComponentView): Control {
    return { role: 'radio', checked: value === this.data.id };
  }

  override respond(_view: ComponentView, { type }: ComponentAction): ComponentReply<string> | undefined {
    return type === 'click' ? { value: this.data.id } : undefined;
  }
}

/** The group's own label, as the first thing in its flow. */
class Legend extends Component {
  measure(view: ComponentView): Size {
    return { width: labelWidth(view), height: rowHeight(view) };
  }

  draw(view: ComponentView): Nodes {
    return caption(view, view.label, view.bounds.x + view.theme.spacing, view.bounds.width - view.theme.spacing);
  }
}

class RadioGroupComponent<in Reference, Choice extends string> extends Container<Reference, Choice> {
  /** Emits an event for each new choice. */
  onChange(onChange: (choice: Choice) => AnyEvent): this {
    return this.withSettings({ onChange });
  }

  override describe(): Control {
    return { role: 'radiogroup' };
  }
}

/** A set of choices, of which one is chosen. */
export type RadioGroup<Reference = unknown, Choice extends string = string> = RadioGroupComponent<Reference, Choice>;

/** Makes a row of choices, of which one is chosen. `withLayout` makes it a column. */
/* @__NO_SIDE_EFFECTS__ */
export function RadioGroup<const Choice extends string, Reference = unknown>(
  label: string,
  choices: readonly Choice[],
  { value = choices[0], labels, hideLabel, presentChoice }: RadioGroupOptions<Reference, NoInfer<Choice>> = {},
): RadioGroup<Reference, Choice> {
  if (choices.length === 0 || (typeof value === 'string' && !choices.includes(value))) {
    throw gameError('bad-ui', `RadioGroup("${label}") lacks the choice ${value ?? 'to start on'}. Add it to the list.`);
  }
  const look = presentChoice as Presenter<unknown, boolean> | undefined;
  const radios = choices.map((id) => new Radio({ id, label: labels?.[id] ?? id, sharesValue: true, look }));
  const children = hideLabel ? radios : [new Legend({ label, width: 'available' }), ...radios];
  return new RadioGroupComponent<Reference, Choice>({
    label,
    value,
    children,
    layout: ComponentLayout.Horizontal(Padding(0), 'wrap'),
  });
}
