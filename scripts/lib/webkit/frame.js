// Scripts and elements in one document, behind the members that Puppeteer's frames and handles have.
import { installAgent } from './agent.js';
import { poll } from './poll.js';

export const AGENT = `(${installAgent})()`;
const PATIENCE_MS = 500;

/** Stands for an expression in the page, where it is passed to a function that runs there. */
class Expression {
  constructor(source) {
    this.source = source;
  }
}
const selected = (selector) => new Expression(`${AGENT}.select(${JSON.stringify(selector)})`);

function sourceOf(value) {
  if (value instanceof Expression) return value.source;
  if (Object.is(value, -0)) return '-0';
  return value === undefined || typeof value === 'number' ? String(value) : JSON.stringify(value);
}

/** The source of a call, or `script` itself if it is text. */
export const callSource = (script, args) =>
  typeof script === 'string' ? script : `(${script})(${args.map(sourceOf)})`;

const exact = (_, value) => (value?.$number ? Number(value.$number) : value);
let lastCall = 0;

export class Frame {
  #send;
  #path;

  /** `send(path, method, command, body)` runs a command in the frame that `path` leads to from the top. */
  constructor(page, send, path = []) {
    this.page = () => page;
    this.#send = send;
    this.#path = path;
  }

  async evaluate(script, ...args) {
    const id = ++lastCall;
    const call = typeof script === 'string' ? `(0, eval)(${JSON.stringify(script)})` : callSource(script, args);
    const wait = `${AGENT}.wait(${id}, ${PATIENCE_MS}, arguments[0]);`;
    for (let source = `${AGENT}.start(${id}, () => ${call}); ${wait}`; ; source = wait) {
      const reply = await this.#send(this.#path, 'POST', '/execute/async', { script: source, args: [] });
      const { events, pending, json, error, stack } = JSON.parse(reply);
      for (const { type, text } of events) {
        if (type === 'uncaught') this.page().emit('pageerror', new Error(text));
        else this.page().emit('console', { type: () => type, text: () => text });
      }
      if (error !== undefined) throw new Error(error, { cause: stack });
      if (!pending) return json === undefined ? undefined : JSON.parse(json, exact);
    }
  }

  async evaluateHandle(script, ...args) {
    const keep = async (handles, value) => handles.push(await value) - 1;
    const [handles, value] = [`${AGENT}.handles`, callSource(script, args)].map((source) => new Expression(source));
    return new Handle(this, await this.evaluate(keep, handles, value));
  }

  async $$(selector) {
    const keep = (handles, elements) => elements.map((element) => handles.push(element) - 1);
    const indices = await this.evaluate(keep, new Expression(`${AGENT}.handles`), selected(selector));
    return indices.map((index) => new Handle(this, index));
  }

  async $(selector) {
    return (await this.$$(selector))[0] ?? null;
  }

  $$eval(selector, script, ...args) {
    return this.evaluate(script, selected(selector), ...args);
  }

  async $eval(selector, script, ...args) {
    return (await this.#find(selector)).evaluate(script, ...args);
  }

  async click(selector, options) {
    await (await this.#find(selector)).click(options);
  }

  async focus(selector) {
    await (await this.#find(selector)).focus();
  }

  async type(selector, text) {
    await (await this.#find(selector)).type(text);
  }

  async waitForFunction(script, { timeout } = {}, ...args) {
    const holds = () => this.evaluate(async (value) => Boolean(await value), new Expression(callSource(script, args)));
    await poll(holds, script, timeout);
    return this.evaluateHandle(script, ...args);
  }

  waitForSelector(selector, { timeout } = {}) {
    return poll(() => this.$(selector), selector, timeout);
  }

  /** WebDriver's own reference to an element. */
  reference(handle) {
    return this.#send(this.#path, 'POST', '/execute/sync', { script: `return ${handle.source}`, args: [] });
  }

  async upload(handle, files) {
    const [id] = Object.values(await this.reference(handle));
    await this.#send(this.#path, 'POST', `/element/${id}/value`, { text: files.join('\n') });
  }

  /** `id` is the index of a frame in this document, or a reference to its element. */
  child(id) {
    return new Frame(this.page(), this.#send, [...this.#path, id]);
  }

  async #find(selector) {
    const element = await this.$(selector);
    if (!element) throw new Error(`No element matches "${selector}".`);
    return element;
  }
}

class Handle extends Expression {
  #frame;

  constructor(frame, index) {
    super(`${AGENT}.handles[${index}]`);
    this.#frame = frame;
  }

  evaluate(script, ...args) {
    return this.#frame.evaluate(script, this, ...args);
  }

  jsonValue() {
    return this.evaluate((value) => value);
  }

  /** Within the element's own frame. */
  boundingBox() {
    return this.evaluate((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return { x, y, width, height };
    });
  }

  async click(options) {
    await this.evaluate((element) => element.scrollIntoView({ block: 'nearest', behavior: 'instant' }));
    const { x, y, width, height } = await this.boundingBox();
    await this.#frame.page().mouse.click(x + width / 2, y + height / 2, options);
  }

  focus() {
    return this.evaluate((element) => element.focus());
  }

  async type(text) {
    await this.focus();
    await this.#frame.page().keyboard.type(text);
  }

  uploadFile(...files) {
    return this.#frame.upload(this, files);
  }

  async contentFrame() {
    return this.#frame.child(await this.#frame.reference(this));
  }
}
