import { gameError } from '../../core/error.js';
import type { Rectangle } from '../../math/rectangle.js';
import type { XY } from '../../math/vector2.js';
import { UIContext } from '../context.js';
import type { Memory } from '../root/memory.js';
import { read } from '../view.js';
import type { Widget } from '../widget.js';
import { Item, confine, type Parent } from './item.js';
import { anchored } from './measure.js';

const asParent = ({ component }: Item) => component as Partial<Parent>;

/** A component without an id goes by its place and its label, so that two menus seldom share a path. */
function segmentOf({ data: { id, label } }: Widget, index: number): string {
  const name = id ?? `${index}:${typeof label === 'string' ? label.slice(0, 24) : ''}`;
  return name.includes('/') || name.includes('%') ? name.replace(/[%/]/g, encodeURIComponent) : name;
}

/** A whole interface, laid out. It is made afresh whenever it is needed, so it always suits the viewport and the data. */
export class Tree {
  /** Back to front. */
  readonly items: Item[] = [];
  /** Those that are not behind a modal window. */
  readonly live: Item[];
  /** The ids of components that are not shown now, but keep their values. */
  readonly hidden: string[] = [];
  readonly modal: Item | undefined;
  readonly #byId = new Map<string, Item>();
  readonly #windows: Item[] = [];

  constructor(
    root: Widget<never>,
    readonly memory: Memory,
    readonly context: UIContext,
  ) {
    if (!(context instanceof UIContext)) {
      throw gameError('bad-ui', "A component was handed the game's context. Hand it UIContext(context) instead.");
    }
    const top = this.#build(root as Widget, 0, undefined);
    const rank = ({ id, component }: Item) => {
      const place = memory.raised.indexOf(id);
      // A modal window that has no place yet has only just opened, and so goes over any other.
      return component.data.modal ? 1e6 + (place < 0 ? memory.raised.length : place) : place;
    };
    for (const item of [...(top ? [top] : []), ...this.#windows.sort((a, b) => rank(a) - rank(b))]) {
      item.bounds = anchored(item, item.component.data.hud ? context.safeBounds : context.bounds);
      this.#place(item, undefined);
    }
    this.modal = this.#windows.findLast(({ component }) => component.data.modal);
    this.live = this.items.slice(this.modal && this.items.indexOf(this.modal));
    this.#markPointers();
  }

  /** The focusable items, in tab order. */
  get controls(): Item[] {
    return this.live.filter((item) => item.isControl && !item.isDisabled);
  }

  find(id: string | undefined): Item | undefined {
    return this.#byId.get(id!);
  }

  /** The topmost thing that stops the pointer. A modal window stops it everywhere. */
  itemAt(point: XY): Item | undefined {
    return this.live.findLast((item) => item.isSolid && item.shown.contains(point)) ?? this.modal;
  }

  /** Gives the item, or nothing if it is hidden or floats. */
  #build(component: Widget, index: number, parent: Item | undefined): Item | undefined {
    const { memory, context } = this;
    const { visible = true, value, floats } = component.data;
    const id = `${parent?.id ?? ''}/${segmentOf(component, index)}`;
    if (!read(visible, context.reference)) {
      this.hidden.push(id);
      return undefined;
    }
    if (this.#byId.has(id)) {
      throw gameError('bad-ui', `Two components side by side have the id "${component.data.id}". Give each its own.`);
    }
    const item = new Item(component, id, parent, context);
    this.#byId.set(id, item);
    if (item.owner !== item) item.value = item.owner.value;
    else item.value = id in memory.values ? memory.values[id].value : read(value, context.reference);
    if (id === memory.focus) Object.assign(item, { isFocused: true, isEngaged: memory.engaged, caret: memory.caret });
    if (floats) this.#windows.push(item);
    const children: Item[] = [];
    asParent(item)
      .childrenOf?.(item)
      .forEach((child, place) => {
        const built = this.#build(child, place, item);
        if (built) children.push(built);
      });
    item.children = children;
    return floats ? undefined : item;
  }

  #place(item: Item, clip: Rectangle | undefined) {
    this.items.push(item);
    item.clip = clip;
    const inner = asParent(item).arrange?.(item);
    for (const child of item.children) this.#place(child, inner ? confine(inner, clip) : clip);
    item.control = item.component.describe?.(item);
    item.isSolid = item.isControl || !!asParent(item).isSolid?.(item);
  }

  #markPointers() {
    const { context, memory } = this;
    for (const { id, kind, position, isDown } of context.frame.input.pointers) {
      const press = memory.presses.find(({ by }) => by === id);
      const item = this.itemAt(context.toLocal(position));
      if (!item || item.isDisabled) continue;
      if (press?.id === item.id) item.isOver = item.isDown = true;
      else if (!press && !isDown && kind !== 'touch') item.isOver = true;
    }
    for (const { id, from } of memory.presses) {
      const item = this.find(id);
      if (item && !item.isDisabled && (!from || item.control?.drags)) item.isDown = true;
    }
  }
}
