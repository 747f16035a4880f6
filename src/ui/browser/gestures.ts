import type { Host } from '../../core/host.js';
import { hasFocus, listenTo } from '../../platform/listen.js';
import type { NativeControls } from './native-controls.js';

/** While the game has focus, keeps the page still under a finger on a slider or a wheel over a pane. */
export function holdPageStill({ stage, signal }: Host, natives: NativeControls): void {
  const on = listenTo(stage, signal);

  function hold(event: Event, { clientX, clientY }: Touch | MouseEvent, trait: 'drags' | 'scrolls') {
    const isUnder = ({ left, right, top, bottom }: DOMRect) =>
      clientX >= left && clientX < right && clientY >= top && clientY < bottom;
    const wanted = natives.all.some(
      ({ control, element }) => control[trait] && !control.disabled && isUnder(element.getBoundingClientRect()),
    );
    if (wanted && event.cancelable && hasFocus(stage)) event.preventDefault();
  }

  on('touchstart', (event) => event.target === stage && hold(event, event.changedTouches[0], 'drags'));
  on('wheel', (event) => event.ctrlKey || hold(event, event, 'scrolls'));
}
