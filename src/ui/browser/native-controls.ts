import type { Mirrored } from '../root/mirrored.js';
import { detach } from '../../platform/detach.js';
import { createElement, kindOf, orderChildren, shownOf, updateElement } from './elements.js';

/** A control and the element that mirrors it. */
export interface NativeControl {
  readonly element: HTMLElement;
  control: Mirrored;
  /** What was last written, to leave an unchanged element alone. */
  written?: readonly unknown[];
}

/** The invisible elements of one game, kept in step with what each frame declares. */
export class NativeControls {
  readonly root = document.createElement('div');
  #byId = new Map<string, NativeControl>();

  constructor() {
    this.root.style.cssText = 'position:absolute;inset:0;overflow:clip;opacity:0;pointer-events:none';
    // The stage is an application, in which a screen reader would not read plain text.
    this.root.setAttribute('role', 'document');
  }

  get all(): NativeControl[] {
    return [...this.#byId.values()];
  }

  /** The one whose element has the page's focus. */
  get active(): NativeControl | undefined {
    return this.of((this.root.getRootNode() as ShadowRoot).activeElement);
  }

  get(id: string | undefined): NativeControl | undefined {
    return this.#byId.get(id!);
  }

  of(target: EventTarget | null): NativeControl | undefined {
    return this.all.find(({ element }) => element === target);
  }

  /** Whether an element will outlast a change to these controls, and still be able to hold the focus. */
  survives({ control }: NativeControl, controls: ReadonlyMap<string, Mirrored>): boolean {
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
      let native = before.get(control.id);
      if (native && kindOf(native.control) === kindOf(control)) before.delete(control.id);
      else native = { element: createElement(control), control };
      const parent = this.get(control.parent);
      const written = shownOf(control, parent?.control);
      if (!native.written || written.some((part, index) => part !== native.written![index]))
        updateElement(native.element, control, parent?.control);
      this.#byId.set(control.id, Object.assign(native, { control, written }));
      families.set(native.element, []);
      families.get(parent?.element ?? this.root)!.push(native.element);
    }
    for (const { element } of before.values()) detach(element);
    for (const [parent, children] of families) orderChildren(parent, children, focused);
  }
}
