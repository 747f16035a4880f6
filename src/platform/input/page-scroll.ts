import { ancestorsOf } from '../ancestors.js';
import { isFullScreen } from '../listen.js';
import { page } from '../page.js';

/** Whether a finger's drag that starts on this element could move the page, or any box that the element is in. */
export function pageCanScroll(element: Element): boolean {
  const { documentElement, body, scrollingElement, defaultView } = element.ownerDocument;
  const view = defaultView!;
  // The body lends its `overflow` to the window, unless the root has its own.
  const windowBox = view.getComputedStyle(documentElement).overflow === 'visible' ? body : documentElement;
  const overflows = (box: Element, { overflowX, overflowY }: CSSStyleDeclaration, scrolls: RegExp) =>
    (scrolls.test(overflowX) && box.scrollWidth > box.clientWidth + 1) ||
    (scrolls.test(overflowY) && box.scrollHeight > box.clientHeight + 1);

  for (const box of ancestorsOf(element)) {
    const style = view.getComputedStyle(box);
    const isWindow = box === windowBox;
    if (overflows(isWindow ? (scrollingElement ?? box) : box, style, isWindow ? /auto|scroll|visible/ : /auto|scroll/))
      return true;
    if (isFullScreen(box) || style.touchAction === 'none') return false;
  }
  // A player who has zoomed in must be able to pan and to zoom out.
  if (view === view.parent) return (view.visualViewport?.scale ?? 1) > 1.01;
  // The page around a frame of another origin cannot be seen, and a finger must not be trapped.
  return view.frameElement ? pageCanScroll(view.frameElement) : (page().outerCanScroll ?? true);
}
