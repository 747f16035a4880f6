/** How a point or spot light weakens with distance, in the layer's pixels. */
export interface Falloff {
  /** The value of `LIGHT_FALLOFF_TYPE`. */
  readonly type: number;
  /** Nothing nearer than this is lit. */
  readonly near: number;
  /** Nothing further than this is lit. */
  readonly far: number;
}

/** The distances, in the layer's pixels, between which a light shines. */
export interface FalloffOptions {
  readonly near?: number;
  readonly far?: number;
}

/** Full strength from `near` to `far`, which by default is without end. */
export const None = ({ near = 0, far = Infinity }: FalloffOptions = {}): Falloff => ({ type: 0, near, far });

/** Eases from full strength at `near` to nothing at `far`, which is 100 by default. */
export const SmoothLinear = ({ near = 0, far = 100 }: FalloffOptions = {}): Falloff => ({ type: 1, near, far });

/** The square of `SmoothLinear`, which gives a tighter glow. */
export const SmoothQuadratic = ({ near = 0, far = 100 }: FalloffOptions = {}): Falloff => ({ type: 2, near, far });

/** The intensity divided by the distance beyond `near`. With a `far`, it also eases to nothing there. */
export const Linear = ({ near = 0, far = Infinity }: FalloffOptions = {}): Falloff => ({ type: 3, near, far });

/** The intensity divided by the square of the distance beyond `near`. With a `far`, it also eases to nothing there. */
export const Quadratic = ({ near = 0, far = Infinity }: FalloffOptions = {}): Falloff => ({ type: 4, near, far });
