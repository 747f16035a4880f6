import type { Host } from '../../core/host.js';
import type { GameConfig } from '../../game/config.js';
import { Vector2 } from '../../math/vector2.js';
import { hasFocus, listenTo } from '../listen.js';
import { onAbort } from '../on-abort.js';
import { pageCanScroll } from './page-scroll.js';
import { positionOf } from './pointer.js';

/** CSS pixels for each of the wheel's units: pixels, lines and pages. */
const WHEEL_UNITS = [1, 16, 400];

/** Reports the wheel. Wheel and touch scroll the page too, unless the game asks for them. */
export function watchScrolling(host: Host, { captureWheel, captureTouch }: GameConfig): void {
  const { stage, signal } = host;
  const on = listenTo(stage, signal);
  function onWheel(event: WheelEvent) {
    if (host.paused || event.ctrlKey) return;
    if (captureWheel && hasFocus(stage)) event.preventDefault();
    const delta = Vector2(event.deltaX, event.deltaY).scaleBy(WHEEL_UNITS[event.deltaMode]);
    host.emit({ type: 'Wheel', position: positionOf(event, host), delta });
  }
  on('wheel', onWheel, !captureWheel);
  if (!captureTouch) return;

  // The class serves a game that has the focus. CSS cannot ask whether the page scrolls, so that is asked at each touch.
  stage.classList.add('capture-touch');
  onAbort(signal, () => stage.classList.remove('capture-touch'));
  let captured = false;
  on('touchstart', () => (captured = !host.paused && (captureTouch === 'always' || !pageCanScroll(stage))), true);
  on('touchmove', (event) => captured && event.cancelable && event.preventDefault());
}
