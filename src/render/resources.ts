/** Makes something on the GPU, and says how to free it. */
export type Maker<Value> = (gl: WebGL2RenderingContext) => readonly [value: Value, free?: () => void];

interface Shared {
  readonly made: ReturnType<Maker<unknown>>;
  users: number;
}

/** A renderer lets go of a texture or a buffer that it has not used for this many frames: half a minute at 60 a second. */
export const IDLE_FRAMES = 1800;
/** Holding more than this, it lets go of all that the latest frame did not use. */
export const MAX_HELD = 256;

const contexts = /* @__PURE__ */ new WeakMap<WebGL2RenderingContext, Map<unknown, Shared>>();

/** One renderer's hold on GPU objects. Renderers on one context share those with the same key. */
export class Resources {
  readonly #gl: WebGL2RenderingContext;
  readonly #shared: Map<unknown, Shared>;
  readonly #lastUsed = new Map<unknown, number>();
  readonly #beforeChange: (() => void) | undefined;
  #frame = 0;

  /** `beforeChange` runs before an object is made or let go. */
  constructor(gl: WebGL2RenderingContext, beforeChange?: () => void) {
    this.#gl = gl;
    this.#beforeChange = beforeChange;
    contexts.set(gl, (this.#shared = contexts.get(gl) ?? new Map()));
  }

  get<Value>(key: unknown, make: Maker<Value>): Value {
    let entry = this.#shared.get(key);
    if (!entry) {
      this.#beforeChange?.();
      this.#shared.set(key, (entry = { made: make(this.#gl), users: 0 }));
    }
    if (!this.#lastUsed.has(key)) entry.users++;
    this.#lastUsed.set(key, this.#frame);
    return entry.made[0] as Value;
  }

  release(key: unknown): void {
    const entry = this.#shared.get(key)!;
    if (this.#lastUsed.delete(key) && --entry.users === 0) {
      this.#beforeChange?.();
      this.#shared.delete(key);
      entry.made[1]?.();
    }
  }

  /** Ends a frame, and lets go of what has been idle for `frames`. With 0, that is everything. */
  sweep(frames: number): void {
    if (this.#lastUsed.size > MAX_HELD) frames = Math.min(frames, 1);
    this.#lastUsed.forEach((used, key) => this.#frame - used >= frames && this.release(key));
    this.#frame++;
  }
}
