import type { AnyEvent, GlobalEvent } from '../../core/event.js';
import { refuseArguments } from '../../math/arguments.js';
import type { Drag, Gesture, GestureRules } from './gesture.js';
import type { PickContext } from './pick.js';
import { recognise, type Recognition } from './recognise.js';

/** Turns pointer events into hovers, clicks, drags, swipes and pinches on tagged nodes. Keep it in the model. */
class GesturesClass<Tag> {
  readonly #state: Recognition;

  /** @internal */
  constructor(state: Recognition) {
    this.#state = state;
  }

  /** Hand it every event. It returns itself if the event changed nothing. */
  update(context: PickContext, event: AnyEvent, rules: GestureRules<Tag> = {}): Gestures<Tag> {
    if (!context?.input || !event?.type) refuseArguments('gestures.update', 'the context and the event');
    const state = this.#state;
    const changes = recognise({ state, context, rules: rules as GestureRules }, event as GlobalEvent);
    return changes || state.gesture ? new GesturesClass({ ...state, gesture: undefined, ...changes }) : this;
  }

  /** The gesture recognised in the last `update`, if any. */
  get gesture(): Gesture<Tag> | undefined {
    return this.#state.gesture as Gesture<Tag> | undefined;
  }

  /** The topmost tag under a mouse or a pen, unless a node is being dragged. */
  get hovered(): Tag | undefined {
    return this.#state.drag ? undefined : (this.#state.hovered as Tag | undefined);
  }

  /** The tag that is held down, for as long as letting go would click it. */
  get pressed(): Tag | undefined {
    return this.#state.presses.find(({ phase }) => phase === 'resting')?.hit?.tag as Tag | undefined;
  }

  /** The node that is being dragged. */
  get drag(): Drag<Tag> | undefined {
    return this.#state.drag as Drag<Tag> | undefined;
  }

  /** The usual cursor for what is going on, for `Cursor`. */
  get cursor(): 'grabbing' | 'grab' | 'pointer' | undefined {
    const { drag, hovered, hoverCanDrag } = this.#state;
    if (drag) return 'grabbing';
    return hoverCanDrag ? 'grab' : hovered === undefined ? undefined : 'pointer';
  }
}

export type Gestures<Tag = unknown> = GesturesClass<Tag>;

/** Makes a recogniser with nothing pressed. `Tag` is the type of the game's tags. */
/* @__NO_SIDE_EFFECTS__ */
export const Gestures = <Tag = unknown>(): Gestures<Tag> => new GesturesClass({ presses: [] });
