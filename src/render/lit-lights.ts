import type { BatchPainter } from './painter.js';
import { seenLights } from './seen-lights.js';

/** The uniforms of lit.glsl that describe a layer's lights. */
export interface LitLights {
  readonly ambient: number[];
  readonly ends: number[];
  readonly values: number[];
  /** Whether any light of the layer, on or off, falls off with the inverse of the distance. */
  readonly hasInverse: boolean;
}

// The kinds of light, as light.ts numbers them.
const AMBIENT = 0;
const DIRECTION = 1;

const ENDLESS = 1e30;
/** Keeps a light that lies flat on a pixel from having no direction. */
const MIN_HEIGHT = 1e-4;

/** For each type of falloff: the weights of 1, the fade and its square, and the power of the distance to divide by. */
const CURVES = [
  [1, 0, 0, 0],
  [0, 1, 0, 0],
  [0, 0, 1, 0],
  [0, 1, 0, 1],
  [0, 1, 0, 2],
];

/** Sums the lights that reach every pixel alike, drops those that reach none, and sorts the rest by kind. */
export function litLights(painter: BatchPainter, needsDirections: boolean): LitLights {
  const { seen, zoom } = seenLights(painter);
  const { width, height: bottom } = painter.viewport;
  let ambient = [0, 0, 0];
  const byKind: number[][] = [[], [], []];

  for (const light of seen) {
    const [active, kind, hasFar, falloff] = light;
    const [x, y, rotation, angle, near, far, height, intensity] = light.slice(12);
    const gapToScreen = Math.hypot(Math.max(-x, x - width, 0), Math.max(-y, y - bottom, 0));
    if (!active || !intensity || (kind > DIRECTION && hasFar && gapToScreen >= far)) continue;
    const colors = light.slice(4, 12).map((part) => part * intensity);
    if (kind === AMBIENT || (kind === DIRECTION && !needsDirections)) {
      ambient = ambient.map((part, index) => part + colors[index]);
      continue;
    }
    const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
    const place = kind === DIRECTION ? [-cos, -sin, 1].map((part) => part * Math.SQRT1_2) : [x, y, height + MIN_HEIGHT];
    const reach = [near, hasFar ? far : ENDLESS, hasFar && far > near ? 1 / (far - near) : 0, 1 / zoom];
    const cone = [cos, sin, 10 / Math.max(angle, 1e-4), 0];
    byKind[kind - DIRECTION].push(...place, 0, ...colors, ...reach, ...CURVES[falloff], ...cone);
  }
  let end = 0;
  return {
    ambient,
    ends: byKind.map((values) => (end += values.length / 4)),
    values: byKind.flat(),
    hasInverse: seen.some(([, , , falloff]) => CURVES[falloff][3] > 0),
  };
}
