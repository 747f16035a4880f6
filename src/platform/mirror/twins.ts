import type { Mirrored } from '../../ui/root/mirrored.js';
import { detach } from '../detach.js';
import { createElement, kindOf, orderChildren, updateElement } from './elements.js';

/** A control and the element that mirrors it. */
export interface Twin {
  readonly element: HTMLElement;
  control: Mirrored;
  /** The control as it was last written, to leave an unchanged element alone. */
  written?: string;
}

/** The invisible elements of one game, kept in step with what each frame declares. */
export class Twins {
  readonly root = document.createElement('div');
  #byId = new Map<string, Twin>();

  constructor() {
    this.root.style.cssText = 'position:absolute;inset:0;overflow:clip;opacity:0;pointer-events:none';
    // The stage is an application, in which a screen reader would not read plain text.
    this.root.setAttribute('role', 'document');
  }

  get all(): Twin[] {
    return [...this.#byId.values()];
  }

  /** The one whose element has the page's focus. */
  get active(): Twin | undefined {
    return this.of((this.root.getRootNode() as ShadowRoot).activeElement);
  }

  get(id: string | undefined): Twin | undefined {
    return this.#byId.get(id!);
  }

  of(target: EventTarget | null): Twin | undefined {
    return this.all.find(({ element }) => element === target);
  }

  /** Whether an element will outlast a change to these controls, and still be able to hold the focus. */
  survives({ control }: Twin, controls: ReadonlyMap<string, Mirrored>): boolean {
    const next = controls.get(control.id);
    if (!next || next.disabled || kindOf(next) !== kindOf(control) || next.parent !== control.parent) return false;
    return !control.parent || this.survives(this.get(control.parent)!, controls);
  }

  update(controls: ReadonlyMap<string, Mirrored>): void {
    const focused = this.active?.element ?? null;
    const before = this.#byId;
    this.#byId = new Map();
    const families = new Map<Element, Element[]>([[this.root, []]]);
    for (const control of controls.values()) {
      let twin = before.get(control.id);
      if (twin && kindOf(twin.control) === kindOf(control)) before.delete(control.id);
      else twin = { element: createElement(control), control };
      const parent = this.get(control.parent);
      const written = JSON.stringify([control, parent?.control.box]);
      if (written !== twin.written) updateElement(twin.element, control, parent?.control);
      this.#byId.set(control.id, Object.assign(twin, { control, written }));
      families.set(twin.element, []);
      families.get(parent?.element ?? this.root)!.push(twin.element);
    }
    for (const { element } of before.values()) detach(element);
    for (const [parent, children] of families) orderChildren(parent, children, focused);
  }
}
