// WebKitGTK behind the members of Puppeteer's browsers that the tests use. Puppeteer itself cannot drive it.
import { Page } from './page.js';
import { poll } from './poll.js';
import { startProxy } from './proxy.js';
import { startSession } from './session.js';

export class WebKit {
  /** The script that runs first in the next page to load. */
  prelude = '';
  #session;
  #proxy;
  #firstWindow;
  #current;
  #queue = Promise.resolve();

  static async launch({ args, ...options }) {
    const browser = new WebKit();
    browser.#proxy = await startProxy(() => browser.prelude);
    try {
      browser.#session = await startSession({ ...options, args: [...args, `--proxy=${browser.#proxy.url}`] });
    } catch (error) {
      browser.#proxy.close();
      throw error;
    }
    // It stays empty: the session ends when its last window closes.
    browser.#firstWindow = { window: await browser.#session.send('GET', '/window'), frames: [] };
    return browser;
  }

  /** Runs a command in a frame of a window. A session has one current frame, so commands take turns. */
  send({ window, frames }, ...command) {
    const { send } = this.#session;
    const result = this.#queue.then(async () => {
      const target = JSON.stringify([window, frames]);
      if (target !== this.#current) {
        this.#current = undefined;
        await send('POST', '/window', { handle: window });
        for (const id of frames) await send('POST', '/frame', { id });
        this.#current = target;
      }
      return send(...command);
    });
    this.#queue = result.catch(() => {});
    return result;
  }

  /** Opens a window, and gives it the focus, for which WebDriver has no command. */
  async newPage() {
    const { display } = this.#session;
    const before = await poll(() => display.windows('MiniBrowser'), 'the first window');
    const { handle } = await this.send(this.#firstWindow, 'POST', '/window/new', { type: 'window' });
    const added = async () => (await display.windows('MiniBrowser'))?.find((id) => !before.includes(id));
    const id = await poll(added, 'a new window');
    const page = new Page(this, handle, () => display.activate(id));
    await page.bringToFront();
    return page;
  }

  /** Only minimises a window or restores it. */
  async setWindowBounds(window, { windowState }) {
    await this.send(
      { window, frames: [] },
      'POST',
      windowState === 'minimized' ? '/window/minimize' : '/window/rect',
      {},
    );
  }

  async version() {
    return `WebKitGTK/${this.#session.version}`;
  }

  async close() {
    this.#session.close();
    this.#proxy.close();
  }
}
