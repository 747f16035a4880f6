import type { AnyEvent } from '../../core/event.js';
import type { Nodes } from '../../scene/node.js';
import { Component } from '../component.js';
import type { Size } from '../layout/sizes.js';
import type { Bound, ComponentAction, ComponentReply, ComponentView, Control, Presenter } from '../view.js';
import { caption, edge, plate, rowHeight, textSize } from './parts.js';

type ButtonState = 'up' | 'over' | 'down' | 'disabled';

interface ButtonData {
  readonly events?: Partial<Record<ComponentAction['type'], readonly AnyEvent[]>>;
  readonly looks?: Partial<Record<ButtonState, Presenter>>;
}

/** The looks that stand in for one that was not given, best first. */
const FALLBACKS: Record<ButtonState, ButtonState[]> = {
  up: ['up'],
  over: ['over', 'up'],
  down: ['down', 'over', 'up'],
  disabled: ['disabled', 'up'],
};

class ButtonComponent<in Reference> extends Component<Reference, unknown, ButtonData> {
  /** Emits events when it is pressed and then released without leaving it. */
  onClick(...click: AnyEvent[]): this {
    return this.withData({ events: { ...this.data.events, click } });
  }

  /** Emits events when a pointer, a key or a gamepad button goes down on it. */
  onPress(...press: AnyEvent[]): this {
    return this.withData({ events: { ...this.data.events, press } });
  }

  /** Emits events when a press ends, wherever and however it does. */
  onRelease(...release: AnyEvent[]): this {
    return this.withData({ events: { ...this.data.events, release } });
  }

  /** Its look at rest, and in any state that has no look of its own. */
  presentUp<Needs = Reference>(up: Presenter<Needs>): Button<Reference & Needs> {
    return this.withLook('up', up);
  }

  /** Its look under a mouse or a pen. */
  presentOver<Needs = Reference>(over: Presenter<Needs>): Button<Reference & Needs> {
    return this.withLook('over', over);
  }

  /** Its look while it is held. */
  presentDown<Needs = Reference>(down: Presenter<Needs>): Button<Reference & Needs> {
    return this.withLook('down', down);
  }

  /** Its look while it is disabled, which is also faded. */
  presentDisabled<Needs = Reference>(disabled: Presenter<Needs>): Button<Reference & Needs> {
    return this.withLook('disabled', disabled);
  }

  measure(view: ComponentView): Size {
    return { width: textSize(view, view.label).width + 4 * view.theme.spacing, height: rowHeight(view) };
  }

  draw(view: ComponentView): Nodes {
    const { bounds, theme, label, isDisabled, isDown, isOver } = view;
    const state = isDisabled ? 'disabled' : isDown ? 'down' : isOver ? 'over' : 'up';
    const custom = FALLBACKS[state].map((name) => this.data.looks?.[name]).find(Boolean);
    if (custom) return custom(view);
    const face = isDown ? theme.accent : theme.control.mix(theme.accent, isOver ? 0.2 : 0);
    return [
      plate(bounds, theme.radius, face, edge(view)),
      caption(view, label, bounds.x, bounds.width, isDown ? theme.well : theme.text).alignCenter(),
    ];
  }

  override describe(): Control {
    return { role: 'button' };
  }

  override respond(_view: ComponentView, { type }: ComponentAction): ComponentReply | undefined {
    const events = this.data.events?.[type];
    return events && { events };
  }

  private withLook<Needs>(state: ButtonState, look: Presenter<Needs>): this {
    return this.withData({ looks: { ...this.data.looks, [state]: look } });
  }
}

/** A button, or a hit area. */
export type Button<Reference = unknown> = ButtonComponent<Reference>;

/** Makes a button. Give a label even to one that is drawn as a picture: it is what a screen reader says. */
/* @__NO_SIDE_EFFECTS__ */
export const Button = <Reference = unknown>(label: Bound<Reference, string>): Button<Reference> =>
  new ButtonComponent({ label });

/** Makes a button that draws nothing, to lay over the game's own art. It fills its parent unless given a size. */
/* @__NO_SIDE_EFFECTS__ */
export const HitArea = <Reference = unknown>(label: Bound<Reference, string>): Button<Reference> =>
  Button(label)
    .withSize('available', 'available')
    .presentUp(() => []);
