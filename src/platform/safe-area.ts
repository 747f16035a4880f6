import type { Host } from '../core/host.js';
import { NO_INSETS } from '../game/safe-area.js';
import { detach } from './detach.js';
import { pageCanScroll } from './input/page-scroll.js';
import { onAbort } from './on-abort.js';

const SIDES = ['top', 'right', 'bottom', 'left'] as const;

/** Tells the game how far a notch, a rounded corner or a home bar reaches into it. */
export function watchSafeArea(host: Host): void {
  const { stage, signal } = host;
  // CSS alone knows the insets. This box takes them, and so changes size when they or the stage do.
  const gauge = stage.appendChild(document.createElement('div'));
  const lengths = SIDES.map((side) => `var(--game-safe-area-${side},env(safe-area-inset-${side},0px))`);
  gauge.style.cssText = `position:absolute;visibility:hidden;inset:${lengths.join(' ')}`;
  let known = NO_INSETS;

  function measure() {
    const style = getComputedStyle(gauge);
    const box = stage.getBoundingClientRect();
    if (!box.width) return;
    const gaps = { top: box.top, right: innerWidth - box.right, bottom: innerHeight - box.bottom, left: box.left };
    const scale = host.view.width / host.view.magnification / box.width;
    const insets = { ...NO_INSETS };
    for (const side of SIDES) {
      const reach = parseFloat(style[side]) - Math.max(0, gaps[side]);
      // A game in a page that scrolls only passes under the top and bottom edges.
      if (reach > 0 && (side === 'left' || side === 'right' || !pageCanScroll(host.element))) {
        insets[side] = Math.ceil(reach * scale);
      }
    }
    if (SIDES.some((side) => insets[side] !== known[side])) host.emit({ type: 'SafeAreaChange', ...(known = insets) });
  }

  const observer = new ResizeObserver(measure);
  observer.observe(gauge);
  measure();
  onAbort(signal, () => {
    observer.disconnect();
    detach(gauge);
  });
}
