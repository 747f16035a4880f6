/** Whether the browser lacks what the element is built on. It has just enough to have read this script. */
export const isTooOld = (): boolean => !('adoptedStyleSheets' in document && 'throwIfAborted' in AbortSignal.prototype);

/** Defines an element that shows its own fallback content, or else says why there is no game. */
export function defineNotice(tag: string): void {
  customElements.define(
    tag,
    class extends HTMLElement {
      connectedCallback() {
        const isEmpty = () => ![...this.childNodes].some((node) => !(node as Element).slot && node.textContent!.trim());
        // The parser may not have reached the children yet.
        setTimeout(() => {
          if (isEmpty() && !this.querySelector('img:not([slot])')) this.append('This game needs a newer browser.');
        });
      }
    },
  );
}
