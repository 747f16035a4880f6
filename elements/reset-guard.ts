import { adoptStyles } from '../src/platform/style-sheet.js';

// No selector is weaker than this one, so it beats a reset's `*` by coming later, and loses to the page's other rules.
const RULES = (tag: string) =>
  `:where(${tag}:not([hidden])){display:inline-block;max-width:100%;min-width:0;min-height:0;vertical-align:top;break-inside:avoid;aspect-ratio:var(--game-ratio)}`;

/**
 * A reset such as `* { all: unset }` beats every `:host` rule, though it spares images and canvases by name. Under
 * one, this puts the element's defaults back from the page's side. Gives a function that takes them away, or undefined.
 */
export function undoReset(element: HTMLElement): (() => void) | undefined {
  const { display, breakInside } = getComputedStyle(element);
  // Only a reset undoes the element's `break-inside`.
  if (display === 'none' || (display !== 'inline' && breakInside !== 'auto')) return undefined;
  return adoptStyles(element.getRootNode() as Document | ShadowRoot, RULES(element.localName));
}
