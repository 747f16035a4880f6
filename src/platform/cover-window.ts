import { detach } from './detach.js';
import { listenTo } from './listen.js';
import { onAbort } from './on-abort.js';
import { adoptStyles } from './style-sheet.js';

// Important rules of a shadow root beat the page's, as the browser's own do in real full screen.
const HOST =
  'position:fixed;inset:0;z-index:2147483647;display:block;width:100%;height:100%;max-width:none;max-height:none;' +
  'margin:0;padding:0;border:0;transform:none;background:#000;touch-action:none;';
const STYLES = `:host{${HOST.replaceAll(';', '!important;')}}
[part=exit-full-screen]{position:absolute;top:max(6px,env(safe-area-inset-top));right:max(6px,env(safe-area-inset-right));width:36px;height:36px;padding:0;border:0;border-radius:50%;background:#0008;box-shadow:0 0 0 1px #fff6;color:#fff;font:22px/1 system-ui,sans-serif}
[part=exit-full-screen]:before{content:none}`;

/**
 * Stands in for full screen where an element cannot have it, as on an iPhone. It lasts until the signal aborts, and
 * `onExit` hears the player ask to leave, by Escape or by a button in the corner.
 */
export function coverWindow(element: HTMLElement, signal: AbortSignal, onExit: () => void): void {
  const root = element.shadowRoot!;
  const { scrollX, scrollY } = window;
  const dropStyles = adoptStyles(root, STYLES);

  const button = root.appendChild(Object.assign(document.createElement('button'), { textContent: '\xd7' }));
  button.setAttribute('part', 'exit-full-screen');
  button.setAttribute('aria-label', 'Exit full screen');
  listenTo(button, signal)('click', onExit);
  listenTo(element, signal)('keydown', ({ key }) => key === 'Escape' && onExit());

  // The top layer, where there is one, escapes an ancestor's transform, clip and stacking order.
  const usesTopLayer = 'showPopover' in element && !element.hasAttribute('popover');
  if (usesTopLayer) {
    element.setAttribute('popover', 'manual');
    // optional-feature showPopover: tested for above.
    element.showPopover();
  }

  onAbort(signal, () => {
    if (usesTopLayer) element.removeAttribute('popover');
    detach(button);
    dropStyles();
    // The page was shorter without the element.
    if (element.isConnected) scrollTo({ left: scrollX, top: scrollY, behavior: 'instant' });
  });
}
