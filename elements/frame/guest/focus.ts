/**
 * Hands the game the focus whenever its frame has it. Safari lets a frame move its own focus only once the player has
 * used it, so there the first keys come from the shell, or land beside the game, and are passed on.
 */
export function keepFocusOn(element: HTMLElement): void {
  function passOn({ type, key, code }: KeyboardEvent) {
    element.focus();
    element.shadowRoot!.querySelector('[part=stage]')!.dispatchEvent(new KeyboardEvent(type, { key, code }));
  }
  addEventListener('focus', () => document.activeElement === document.body && element.focus());
  addEventListener('message', ({ source, data }) => source === parent && passOn(data));
  onkeydown = onkeyup = (event) => void (event.target === document.body && passOn(event));
}
