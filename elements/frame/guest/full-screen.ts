import type { PageCalls } from '../calls.js';
import type { Channel } from '../channel.js';

/**
 * It is the page's element that goes full screen, so this gives the game's the members by which an engine asks for that
 * and hears of it. Gives the function that takes the page's answer.
 */
export function fullScreenThroughPage(page: Channel<PageCalls>, element: HTMLElement): (on: boolean) => void {
  let isOn = false;
  const { matches } = element;
  const ask = (on: boolean) => async () => page.tell('fullScreen', on);
  Object.assign(element, {
    requestFullscreen: ask(true),
    matches: (selector: string) => (selector === ':fullscreen' ? isOn : matches.call(element, selector)),
  });
  document.exitFullscreen = ask(false);
  Object.defineProperty(document, 'fullscreenElement', { get: () => (isOn ? element : null) });
  // Where the element only covers the window, the browser does not see to this key.
  addEventListener('keydown', ({ key }) => key === 'Escape' && isOn && page.tell('fullScreen', false));
  return (on) => {
    isOn = on;
    element.dispatchEvent(new Event('fullscreenchange'));
  };
}
