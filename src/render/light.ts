import { RGBA } from '../math/rgba.js';
import { Point as Position, type XY } from '../math/vector2.js';
import type { Light } from '../scene/layer.js';
import { premultiplied } from './color.js';
import { None, SmoothQuadratic, type Falloff } from './falloff.js';

interface AmbientOptions {
  /** White by default. Its alpha scales it. */
  readonly color?: RGBA;
  readonly intensity?: number;
  /** False switches the light off while it keeps its place in the layer. */
  readonly active?: boolean;
}

interface DirectionOptions extends AmbientOptions {
  /** The colour of highlights, which is `color` by default. */
  readonly specular?: RGBA;
}

interface PointOptions extends DirectionOptions {
  /** The default is `Falloff.SmoothQuadratic()`. */
  readonly falloff?: Falloff;
  /** How far in front of the scene the light hangs, 32 by default. A low one picks out more of a normal map. */
  readonly height?: number;
}

interface SpotOptions extends PointOptions {
  /** The whole width of the cone in radians, an eighth of a turn by default. */
  readonly angle?: number;
}

function light(type: number, { x, y }: XY, rotation: number, options: SpotOptions): Light {
  const { color = RGBA.White, specular = color, intensity = 1, active = true, height = 32 } = options;
  const { angle = Math.PI / 4, falloff = type < 2 ? None() : SmoothQuadratic() } = options;
  const cutOff = falloff.far < Infinity;
  const values = [
    [+active, type, +cutOff, falloff.type],
    premultiplied(color),
    premultiplied(specular),
    [x, y, rotation, angle],
    [falloff.near, cutOff ? falloff.far : 0, height, intensity],
  ].flat();
  // NaN would spread to every pixel of the layer, so such a light is off.
  return { values: values.every(isFinite) ? values : values.fill(0) };
}

/** Lights everything evenly. */
export const Ambient = (color: RGBA, options: Omit<AmbientOptions, 'color'> = {}): Light =>
  light(0, Position.zero, 0, { ...options, color });

/** Shines from far away, like the sun. It travels along `rotation`: 0 is to the right, and a quarter turn is down. */
export const Direction = (rotation: number, options: DirectionOptions = {}): Light =>
  light(1, Position.zero, rotation, options);

/** Shines all round from a place in the layer's world. */
export const Point = (position: XY, options: PointOptions = {}): Light => light(2, position, 0, options);

/** Shines a cone along `rotation` from a place in the layer's world. */
export const Spot = (position: XY, rotation: number, options: SpotOptions = {}): Light =>
  light(3, position, rotation, options);
