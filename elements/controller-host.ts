/** A part of an element that takes what it needs when the element is connected, and gives it back after. */
export interface Controller {
  hostConnected(): void;
  hostDisconnected(): void;
}

/** An element with a shadow root, controllers and batched updates, in the manner of Lit's `ReactiveElement`. */
export abstract class ControllerHost extends HTMLElement {
  /** Made at once, since a game may be launched, and add its styles, before the element is in a page. */
  readonly renderRoot: ShadowRoot = this.attachShadow({ mode: 'open', delegatesFocus: true });
  /** Resolves once the changes so far are on show. */
  updateComplete: Promise<unknown> = Promise.resolve();
  readonly #controllers: Controller[] = [];
  #isUpdatePending = false;

  addController(controller: Controller): void {
    this.#controllers.push(controller);
  }

  /** However often it is called, `update` runs once, in a microtask. */
  requestUpdate(): void {
    if (this.#isUpdatePending) return;
    this.#isUpdatePending = true;
    this.updateComplete = Promise.resolve().then(() => {
      this.#isUpdatePending = false;
      this.update();
    });
  }

  connectedCallback(): void {
    for (const controller of this.#controllers) controller.hostConnected();
    this.update();
  }

  disconnectedCallback(): void {
    for (const controller of this.#controllers) controller.hostDisconnected();
  }

  protected abstract update(): void;
}
