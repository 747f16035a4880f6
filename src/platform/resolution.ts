import type { View } from '../core/host.js';
import type { SceneUpdateFragment } from '../scene/fragment.js';
import { FRAME, Governor, type Pace } from './governor.js';

export const RESOLUTIONS = ['auto', 'screen', 'game'] as const;

export type ResolutionMode = (typeof RESOLUTIONS)[number];

/** A picture that has been still for this many milliseconds is drawn sharp, until it changes this often in a row. */
const STILL = 400;
const MOVING_FRAMES = 3;
/** A drawing buffer with fewer pixels than this is too small to be the cause of slow frames. */
const FEW_PIXELS = 2 ** 16;

const commonDivisor = (one: number, other: number): number => (other ? commonDivisor(other, one % other) : one);

/** The largest size of pixel in which every layer's own pixels are whole, or else the smallest of theirs. */
function finestPixel({ layers }: SceneUpdateFragment, view: View): number {
  return layers.reduce((finest, { settings: { magnification: own = view.magnification } }) => {
    const areWhole = Number.isInteger(finest) && Number.isInteger(own);
    return areWhole ? commonDivisor(finest, own) : Math.min(finest, own);
  }, view.magnification);
}

/** The sizes to choose from, as buffer pixels to a game pixel: the screen's, then whole numbers down to 1. */
export function densitiesFrom(screen: number): number[] {
  const densities = [screen];
  for (let next = screen; (next = Math.floor(next * 0.8)) >= 1 && next < Infinity;) densities.push(next);
  return densities;
}

function viewAt(view: View, scale: number): View {
  // Rounding up never loses a game pixel.
  const fit = (size: number, most: number) => Math.max(1, Math.min(most, Math.ceil(size * scale - 1e-6)));
  return { ...view, pixelWidth: fit(view.width, view.pixelWidth), pixelHeight: fit(view.height, view.pixelHeight) };
}

/** Chooses the size of a game's drawing buffer. Times are in milliseconds. */
export class Resolution {
  mode: ResolutionMode = 'auto';
  /** Set while the next picture that is drawn should be timed, and reported to `timed`. */
  pace: Pace | undefined;
  readonly #governor = new Governor();
  #densities = [1];
  #canEconomise = false;
  #aim = FRAME;
  #now = 0;
  #changedAt = 0;
  #changesInRow = 0;
  #isStill = false;

  /** Whether the picture is less sharp than it would be at rest. */
  get isLowered(): boolean {
    return this.#canEconomise && this.#governor.level > 0 && !this.#isStill;
  }

  /** Notes one of the page's animation frames. `aim` is the time that the game wants between two of its own. */
  watch(now: number, aim: number): void {
    this.#now = now;
    this.#aim = Math.max(aim, FRAME);
    if (this.#canEconomise && !this.#isStill) this.pace = this.#governor.watch(now, this.#aim) ?? this.pace;
  }

  /** Forgets the frames so far, as after a pause. */
  restart(): void {
    this.pace = undefined;
    this.#governor.restart();
  }

  /** Makes the picture sharp until it moves again. */
  rest(): void {
    this.#isStill = true;
    this.#changesInRow = 0;
    this.restart();
  }

  /** The view to draw a scene with. Only its buffer's size differs. */
  viewFor(scene: SceneUpdateFragment, view: View): View {
    this.#canEconomise = false;
    if (this.mode !== 'auto') return this.mode === 'game' ? viewAt(view, 1 / view.magnification) : view;
    if (view.pixelWidth * view.pixelHeight < FEW_PIXELS) return view;
    const pixel = finestPixel(scene, view);
    const densities = (this.#densities = densitiesFrom((pixel * view.pixelWidth) / view.width));
    this.#canEconomise = densities.length > 1;
    return this.isLowered ? viewAt(view, densities[this.#level] / pixel) : view;
  }

  /** Notes whether a picture differed from the one before. */
  shown(hasChanged: boolean): void {
    this.#changesInRow = hasChanged ? this.#changesInRow + 1 : 0;
    if (hasChanged) this.#changedAt = this.#now;
    else this.pace = undefined;
    // The sharp picture itself is a change, and finding that the next is the same may take another.
    if (this.#changesInRow > MOVING_FRAMES || !this.#governor.level) this.#isStill = false;
    else if (this.#now > this.#changedAt + STILL) this.rest();
  }

  /** Takes how long the GPU took over a picture, and how long the frame's script did. */
  timed(drawing: number, script: number): void {
    const pace = this.pace!;
    const densities = this.#densities;
    let level = (this.#governor.level = this.#level);
    const now = densities[level];
    const costAt = (other: number) => drawing * (densities[other] / now) ** 2;
    if (pace.isLate) {
      // Even frames may just be the screen's, unless drawing all but fills them.
      if (drawing > Math.max(script, (pace.isEven ? 0.8 : 0.35) * pace.interval)) {
        while (level < densities.length - 1 && costAt(++level) > 0.6 * this.#aim);
      }
    } else if (level > 0 && costAt(level - 1) < Math.max(0.6 * this.#aim, 0.3 * pace.interval)) level--;
    this.#governor.decide(pace, level);
    this.pace = undefined;
  }

  get #level(): number {
    return Math.min(this.#governor.level, this.#densities.length - 1);
  }
}
