import { times } from '../math/times.js';
import type { BatchPainter } from './painter.js';
import { seenLights } from './seen-lights.js';

/** The uniforms of lit.glsl that describe a layer's lights. */
export interface LitLights {
  readonly ambient: number[];
  /** The GLSL that shines each light in turn. */
  readonly calls: string;
  readonly values: number[];
  /** Whether any light falls off with the inverse of the distance. */
  readonly hasInverse: boolean;
}

// The kinds of light, as light.ts numbers them.
const AMBIENT = 0;
const DIRECTION = 1;

/** The function for each further kind, and how many of a light's vectors it takes. */
const FUNCTIONS = [
  ['direction', 3],
  ['point', 5],
  ['spot', 6],
] as const;
const VECTORS_A_LIGHT = 6;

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

/**
 * Sums the lights that reach every pixel alike, and sorts the rest by kind. One that is off or out of sight keeps its
 * place, so that a layer with the same lights keeps the same program.
 */
export function litLights(painter: BatchPainter, needsDirections: boolean): LitLights {
  const { seen, zoom } = seenLights(painter);
  let ambient = [0, 0, 0];
  const byKind: number[][][] = [[], [], []];

  for (const light of seen) {
    const [active, kind, hasFar, falloff] = light;
    const [x, y, rotation, angle, near, far, height, intensity] = light.slice(12);
    const colors = light.slice(4, 12).map((part) => part * intensity * active);
    if (kind === AMBIENT || (kind === DIRECTION && !needsDirections)) {
      ambient = ambient.map((part, index) => part + colors[index]);
      continue;
    }
    const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
    const place = kind === DIRECTION ? [-cos, -sin, 1].map((part) => part * Math.SQRT1_2) : [x, y, height + MIN_HEIGHT];
    const reach = [near, hasFar ? far : ENDLESS, hasFar && far > near ? 1 / (far - near) : 0, 1 / zoom];
    const cone = [cos, sin, 10 / Math.max(angle, 1e-4), 0];
    byKind[kind - DIRECTION].push([...place, 0, ...colors, ...reach, ...CURVES[falloff], ...cone]);
  }
  const calls = FUNCTIONS.flatMap((call, kind) => byKind[kind].map(() => call)).map(
    ([name, vectors], light) =>
      `${name}(${times(vectors, (index) => `u_lights[${VECTORS_A_LIGHT * light + index}]`)});`,
  );
  return {
    ambient,
    calls: calls.join(''),
    values: byKind.flat(2),
    hasInverse: seen.some(([, , , falloff]) => CURVES[falloff][3] > 0),
  };
}
