// Puppeteer's mouse and keyboard, as WebDriver actions.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';

const BUTTONS = { left: 0, middle: 1, right: 2 };

/** WebDriver's private-use code points for keys that have no character. */
const KEY_CODES = {
  Backspace: 0xe003,
  Tab: 0xe004,
  Enter: 0xe006,
  Shift: 0xe008,
  Control: 0xe009,
  Alt: 0xe00a,
  Escape: 0xe00c,
  Space: 0xe00d,
  PageUp: 0xe00e,
  PageDown: 0xe00f,
  End: 0xe010,
  Home: 0xe011,
  ArrowLeft: 0xe012,
  ArrowUp: 0xe013,
  ArrowRight: 0xe014,
  ArrowDown: 0xe015,
  Insert: 0xe016,
  Delete: 0xe017,
  Meta: 0xe03d,
  ...Object.fromEntries([...Array(12).keys()].map((index) => [`F${index + 1}`, 0xe031 + index])),
};
const PUNCTUATION = { Backquote: '`', Minus: '-', Equal: '=', Comma: ',', Period: '.', Slash: '/', Semicolon: ';' };

function keyValue(name) {
  const code = KEY_CODES[name.replace(/^(Shift|Control|Alt|Meta)Left$/, '$1')];
  if (code) return String.fromCodePoint(code);
  if (/^(Key|Digit).$/.test(name)) return name.at(-1).toLowerCase();
  if ([...name].length === 1) return name;
  if (name in PUNCTUATION) return PUNCTUATION[name];
  throw new Error(`The WebKit driver knows no key "${name}". Add it to ${import.meta.url}.`);
}

/** `perform` sends the actions of one input source. */
export function createKeyboard(perform) {
  const send = (type, key) => perform({ type: 'key', id: 'keyboard', actions: [{ type, value: keyValue(key) }] });
  const keyboard = {
    down: (key) => send('keyDown', key),
    up: (key) => send('keyUp', key),
    async press(key, { delay } = {}) {
      await keyboard.down(key);
      if (delay) await sleep(delay);
      await keyboard.up(key);
    },
    async type(text) {
      for (const character of text) await keyboard.press(character);
    },
  };
  return keyboard;
}

/** `perform` sends the actions of one input source. */
export function createMouse(perform) {
  let at = { x: 0, y: 0 };
  const send = (action) =>
    perform({ type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions: [action] });
  const mouse = {
    async move(x, y, { steps = 1 } = {}) {
      const from = at;
      for (let step = 1; step <= steps; step++) {
        const along = (start, end) => Math.round(start + ((end - start) * step) / steps);
        at = { x: along(from.x, x), y: along(from.y, y) };
        await send({ type: 'pointerMove', ...at });
      }
    },
    down: ({ button = 'left' } = {}) => send({ type: 'pointerDown', button: BUTTONS[button] }),
    up: ({ button = 'left' } = {}) => send({ type: 'pointerUp', button: BUTTONS[button] }),
    async click(x, y, { count = 1, delay, button } = {}) {
      await mouse.move(x, y);
      for (let click = 0; click < count; click++) {
        await mouse.down({ button });
        if (delay) await sleep(delay);
        await mouse.up({ button });
      }
    },
    // The driver subtracts a wheel's last turn from its next, so each turn has a wheel of its own.
    wheel: ({ deltaX = 0, deltaY = 0 }) =>
      perform({ type: 'wheel', id: randomUUID(), actions: [{ type: 'scroll', ...at, deltaX, deltaY }] }),
  };
  return mouse;
}
