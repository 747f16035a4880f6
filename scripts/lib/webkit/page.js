// One window of WebKit, behind the members of Puppeteer's pages that the tests use.
import { EventEmitter } from 'node:events';
import { readFile, writeFile } from 'node:fs/promises';
import { PNG } from 'pngjs';
import { AGENT, Frame, callSource } from './frame.js';
import { createKeyboard, createMouse } from './input.js';

const LEFT = 'webkit-left';
const OF_MAIN_FRAME = 'evaluate evaluateHandle $ $$ $eval $$eval click focus type waitForFunction waitForSelector';

export class Page extends EventEmitter {
  #browser;
  #send;
  #main;
  #scripts = [AGENT];
  #frameCount = 0;
  #url = 'about:blank';
  #isClosed = false;

  constructor(browser, window, bringToFront) {
    super();
    this.bringToFront = bringToFront;
    this.windowId = async () => window;
    this.#browser = browser;
    const sendToFrame = (frames, ...command) => browser.send({ window, frames }, ...command);
    this.#send = (...command) => sendToFrame([], ...command);
    this.#main = new Frame(this, sendToFrame);
    for (const name of OF_MAIN_FRAME.split(' ')) this[name] = this.#main[name].bind(this.#main);
    const perform = (source) => this.#send('POST', '/actions', { actions: [source] });
    this.mouse = createMouse(perform);
    this.keyboard = createKeyboard(perform);
  }

  get touchscreen() {
    throw new Error("WebKitGTK's driver has no touch input. Skip the test with `needs('touch')`.");
  }

  url() {
    return this.#url;
  }

  mainFrame() {
    return this.#main;
  }

  /** The main frame, and those that it held when it had loaded. */
  frames() {
    return [this.#main, ...[...Array(this.#frameCount).keys()].map((index) => this.#main.child(index))];
  }

  /** Applies to pages that come over HTTP. */
  async evaluateOnNewDocument(script, ...args) {
    this.#scripts.push(callSource(script, args));
  }

  goto(url) {
    this.#url = url;
    return this.#navigate('/url', { url });
  }

  reload() {
    return this.#navigate('/refresh', {});
  }

  async addScriptTag({ path, url, content, type = '' }) {
    const add = (text, src, type) =>
      new Promise((onload, onerror) => {
        const members = src ? { src, onload: () => onload(), onerror } : { text };
        document.head.append(Object.assign(document.createElement('script'), { type, ...members }));
        if (!src) onload();
      });
    await this.evaluate(add, path ? await readFile(path, 'utf8') : content, url, type);
  }

  /** Resizes the window until the page has this size. The pixel ratio is the browser's, fixed at its launch. */
  async setViewport({ width, height, deviceScaleFactor }) {
    const measure = () => this.evaluate(() => [innerWidth, innerHeight, devicePixelRatio]);
    const [innerWidth, innerHeight, ratio] = await measure();
    if (deviceScaleFactor && deviceScaleFactor !== ratio) {
      throw new Error(
        "WebKit cannot emulate a pixel ratio. Use `usePages(routes, { pixelRatio })` or `needs('pixelRatio')`.",
      );
    }
    if (innerWidth === width && innerHeight === height) return;
    const outer = await this.#send('GET', '/window/rect');
    const size = { width: outer.width + width - innerWidth, height: outer.height + height - innerHeight };
    await this.#send('POST', '/window/rect', size);
    await this.waitForFunction((width, height) => innerWidth === width && innerHeight === height, {}, width, height);
  }

  /** A PNG file of the viewport, or of the rectangle `clip` of the document. */
  async screenshot({ clip, path } = {}) {
    let file = Buffer.from(await this.#send('GET', '/screenshot'), 'base64');
    if (clip) {
      const [left, top, ratio] = await this.evaluate(() => [scrollX, scrollY, devicePixelRatio]);
      const [x, y, width, height] = [clip.x - left, clip.y - top, clip.width, clip.height].map((length) =>
        Math.round(length * ratio),
      );
      const part = new PNG({ width, height });
      PNG.bitblt(PNG.sync.read(file), part, x, y, width, height, 0, 0);
      file = PNG.sync.write(part);
    }
    if (path) await writeFile(path, file);
    return file;
  }

  async close() {
    if (this.#isClosed) return;
    this.#isClosed = true;
    await this.#relayEvents();
    await this.#send('DELETE', '/actions');
    await this.#send('DELETE', '/window');
  }

  async #navigate(command, body) {
    await this.evaluate((key) => (document[Symbol.for(key)] = true), LEFT);
    this.#browser.prelude = [...this.#scripts, 'document.currentScript.remove()'].join(';\n');
    await this.#send('POST', command, body);
    // The driver may answer before the new document is there. A link to a fragment keeps the old one.
    const hasLoaded = (key) => document.readyState === 'complete' && (!document[Symbol.for(key)] || !!location.hash);
    await this.waitForFunction(hasLoaded, {}, LEFT);
    this.#frameCount = await this.evaluate(() => window.length);
  }

  /** Logs and errors come with the answer to any script. */
  #relayEvents() {
    return this.evaluate(() => {});
  }
}
