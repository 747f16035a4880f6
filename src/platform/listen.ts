/** Gives a function that adds typed listeners to a target, all of which go when the signal aborts. */
export const listenTo =
  (target: HTMLElement, signal: AbortSignal) =>
  <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
    passive = false,
  ): void =>
    target.addEventListener(type, listener, { signal, passive });

/**
 * Whether the game on this stage has the keyboard. After `moveBefore`, Chromium matches only the second selector, and
 * neither while a frame on the stage has it.
 */
export const hasFocus = (stage: HTMLElement): boolean =>
  stage.matches(':focus-within,:focus') || (stage.getRootNode() as ShadowRoot).activeElement?.localName === 'iframe';

/** Runs `listener` when focus leaves the stage and all that is on it, or the window. */
export const onBlur = (stage: HTMLElement, signal: AbortSignal, listener: () => void): void =>
  listenTo(stage, signal)('focusout', (event) => stage.contains(event.relatedTarget as Node | null) || listener());

/** Asked through the root, since a browser without full screen may refuse the `:fullscreen` selector. */
export const isFullScreen = (element: Element): boolean =>
  (element.getRootNode() as Document | ShadowRoot).fullscreenElement === element;
