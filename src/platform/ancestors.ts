/** An element and the boxes that it is laid out in, innermost first, through slots and shadow roots. */
export function ancestorsOf(element: Element): Element[] {
  const parent = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent ? [element, ...ancestorsOf(parent)] : [element];
}

/** The CSS `zoom` that applies to an element. Older browsers and Safari lack `currentCSSZoom`. */
export const zoomOf = (element: Element): number =>
  element.currentCSSZoom ?? ancestorsOf(element).reduce((zoom, box) => zoom * (+getComputedStyle(box).zoom || 1), 1);
