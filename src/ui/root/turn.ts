import type { AnyEvent } from '../../core/event.js';
import type { Item } from '../layout/item.js';
import type { Tree } from '../layout/tree.js';
import type { ComponentAction } from '../view.js';
import type { Memory, Press } from './memory.js';

/** An event is emitted in one frame and heard in the next, so the game's own value is right after two ticks. */
const TICKS_TO_ANSWER = 2;

/** The handling of one event. It is private to that update, which therefore stays pure. */
export class Turn {
  readonly memory: { -readonly [Key in keyof Memory]: Memory[Key] };
  readonly events: AnyEvent[] = [];

  constructor(
    readonly tree: Tree,
    readonly isHud: boolean,
  ) {
    this.memory = { ...tree.memory };
  }

  get focused(): Item | undefined {
    return this.tree.find(this.memory.focus);
  }

  /** Sends an action to an item, and returns whether the item handled it. */
  send(item: Item, action: ComponentAction): boolean {
    const reply = item.isDisabled && action.type !== 'release' ? undefined : item.component.respond?.(item, action);
    if (!reply) return false;
    if (reply.value !== undefined && reply.value !== item.value) this.#change(item.owner, (item.value = reply.value));
    this.events.push(...(reply.events ?? []));
    if (item.id === this.memory.focus) {
      this.memory.engaged = reply.engaged ?? this.memory.engaged;
      this.memory.caret = reply.caret ?? this.memory.caret;
    }
    return true;
  }

  /** Offers an action to an item and then to each that holds it, until one answers. */
  bubble(item: Item | undefined, action: ComponentAction): boolean {
    return !!item?.lineage.some((one) => this.send(one, action));
  }

  focus(item: Item | undefined): void {
    const { memory } = this;
    if (item?.id === memory.focus) return;
    Object.assign(memory, { focus: item?.id, engaged: false, caret: undefined });
    for (const press of memory.presses) if (!press.from) this.release(press);
    if (item) this.raise(item);
  }

  /** Moves the focus without a pointer, which shows the ring and scrolls to the control. */
  reach(item: Item): void {
    this.focus(item);
    this.memory.showsFocus = true;
    let { bounds } = item;
    for (const outer of item.lineage.slice(1)) {
      if (this.send(outer, { type: 'reveal', bounds })) bounds = outer.bounds;
    }
  }

  /** Brings the window that holds an item to the front. */
  raise(item: Item): void {
    const { id, component } = item.lineage.at(-1)!;
    if (component.data.floats) this.memory.raised = [...this.memory.raised.filter((other) => other !== id), id];
  }

  pressBy(by: Press['by']): Press | undefined {
    return this.memory.presses.find((press) => press.by === by);
  }

  /** Ends a press, and gives the item that it was on. */
  release(press: Press): Item | undefined {
    this.memory.presses = this.memory.presses.filter((other) => other !== press);
    const item = this.tree.find(press.id);
    if (item) this.send(item, { type: 'release' });
    return item;
  }

  #change({ id, component: { data } }: Item, value: unknown) {
    const kept = typeof data.value === 'function' ? { value, ticks: TICKS_TO_ANSWER } : { value };
    this.memory.values = { ...this.memory.values, [id]: kept };
    if (data.onChange) this.events.push(data.onChange(value));
  }
}
