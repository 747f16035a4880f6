type Context = WebGL2RenderingContext;

/** The calls that make up a picture. What creates or deletes an object goes through `Resources` instead. */
export type Commands = Pick<
  Context,
  | Extract<keyof Context, `${'uniform' | 'bind' | 'blend' | 'draw'}${string}`>
  | 'activeTexture'
  | 'blitFramebuffer'
  | 'bufferData'
  | 'clear'
  | 'clearColor'
  | 'disable'
  | 'enable'
  | 'pixelStorei'
  | 'scissor'
  | 'texImage2D'
  | 'texSubImage2D'
  | 'useProgram'
  | 'viewport'
>;

/** An argument is a plain value, a GL object, a list of numbers, or a Float32Array of just what is uploaded. */
type Call = [name: string, args: unknown[]];

// Comparing costs time, so a picture that keeps changing is left unwatched for a frame for each so many numbers in it.
const NUMBERS_A_FRAME = 2048;
const NUMBERS_A_CALL = 16;
const MAX_UNWATCHED = 40;

/** Commands that go to `listener`. Each method is made on first use, so later calls do not pass through the proxy. */
export const intercept = (listener: (name: string, args: unknown[]) => void): Commands =>
  Object.create(new Proxy({}, { get: (_, name: string, own) => (own[name] = (...args: []) => listener(name, args)) }));

// A packed tint may read as NaN, so floats are compared by their bits.
const bitsOf = (floats: Float32Array) => new Int32Array(floats.buffer, floats.byteOffset, floats.length);

function isSame(kept: unknown, given: unknown): boolean {
  if (given instanceof Float32Array) {
    if (!(kept instanceof Float32Array) || kept.length !== given.length) return false;
    const [one, other] = [bitsOf(kept), bitsOf(given)];
    let at = 0;
    while (at < one.length && one[at] === other[at]) at++;
    return at === one.length;
  }
  if (!Array.isArray(given) || !Array.isArray(kept)) return Object.is(kept, given);
  return kept.length === given.length && given.every((part, index) => isSame(kept[index], part));
}

/** A copy that later changes cannot reach, in the memory of the `spare` if that fits. */
function copyOf(value: unknown, spare: unknown): unknown {
  if (!(value instanceof Float32Array)) return Array.isArray(value) ? [...value] : value;
  if (!(spare instanceof Float32Array) || spare.length !== value.length) return value.slice();
  spare.set(value);
  return spare;
}

/**
 * Keeps an unchanged picture from being drawn. It holds back each call for as long as a frame repeats the last one,
 * and catches up at the first difference. Since it sees only what would reach the GPU, it is right for any node.
 */
export class Tape {
  readonly #context: Context;
  readonly #commands = intercept((name, args) => this.#take(name, args));
  readonly #calls: Call[] = [];
  /** How many of the calls made the picture that is on show. */
  #length = 0;
  #at = 0;
  /** How many numbers this frame has held so far, and how many the last watched one did. */
  #size = 0;
  #lastSize = 0;
  #changesInRow = 0;
  #framesUnwatched = 0;
  /** Set while calls are held back. */
  #onChange: (() => void) | undefined;

  constructor(context: Context) {
    this.#context = context;
  }

  /** Begins a frame, and gives what to draw it with. `onChange` runs before anything reaches the context. */
  start(onChange: () => void, force: boolean): Commands {
    this.#at = this.#size = 0;
    if (this.#framesUnwatched > 0) this.#framesUnwatched--;
    else if (!force) {
      this.#onChange = onChange;
      return this.#commands;
    }
    // The next watched frame has nothing to be compared with, so its change does not count.
    this.#changesInRow = -1;
    this.discard();
    onChange();
    return this.#context;
  }

  /** Says that the picture has changed, and makes the calls that were held back. */
  catchUp(): void {
    const onChange = this.#onChange;
    if (!onChange) return;
    this.#onChange = undefined;
    this.#length = 0;
    if (++this.#changesInRow > 1) {
      this.#framesUnwatched = Math.min(Math.floor(this.#lastSize / NUMBERS_A_FRAME), MAX_UNWATCHED);
    }
    onChange();
    for (let at = 0; at < this.#at; at++) this.#send(...this.#calls[at]);
  }

  /** Ends a frame. */
  finish(): void {
    if (this.#at !== this.#length) this.catchUp();
    if (this.#onChange) this.#changesInRow = 0;
    this.#onChange = undefined;
    this.#length = this.#at;
    this.#lastSize = this.#size || this.#lastSize;
  }

  /** Forgets the picture on show, and what a frame that failed was holding back. */
  discard(): void {
    this.#onChange = undefined;
    this.#length = 0;
  }

  #take(name: string, args: unknown[]) {
    // A shader that never reads a uniform, such as the time, has no location for it.
    if (args[0] === null && name.startsWith('uniform')) return;
    const kept = this.#calls[this.#at];
    if (this.#onChange && !(this.#at < this.#length && kept[0] === name && isSame(kept[1], args))) this.catchUp();
    if (!this.#onChange) this.#send(name, args);
    if (this.#framesUnwatched > 0) return;

    this.#size += NUMBERS_A_CALL;
    for (let index = 0; index < args.length; index++) {
      const value = args[index];
      if (typeof value !== 'object') continue;
      if (value instanceof Float32Array) this.#size += value.length;
      if (!this.#onChange) args[index] = copyOf(value, kept?.[1][index]);
    }
    if (!this.#onChange) this.#calls[this.#at] = [name, args];
    this.#at++;
  }

  #send(name: string, args: unknown[]) {
    (this.#context as unknown as Record<string, (...args: unknown[]) => void>)[name](...args);
  }
}
