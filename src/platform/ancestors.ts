/** An element and the boxes that it is laid out in, innermost first, through slots and shadow roots. */
export function ancestorsOf(element: Element): Element[] {
  const parent = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent ? [element, ...ancestorsOf(parent)] : [element];
}

/** The CSS `zoom` that applies to an element. */
export const zoomOf = (element: Element): number =>
  // optional-feature currentCSSZoom, zoom: without the first it is worked out, and without the second it is 1.
  element.currentCSSZoom ?? ancestorsOf(element).reduce((zoom, box) => zoom * (+getComputedStyle(box).zoom || 1), 1);
