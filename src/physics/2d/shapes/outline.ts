import type { XY } from '../../../math/vector2.js';
import { turn as exactTurn } from './convex.js';

/** 0 for points in line to within rounding, as along a traced edge. Otherwise two tests of them could disagree. */
function turn(a: XY, b: XY, c: XY): number {
  const area = exactTurn(a, b, c);
  return Math.abs(area) > 1e-9 * ((b.x - a.x) * (b.x - a.x) + (b.y - a.y) * (b.y - a.y)) ? area : 0;
}

const around = <Item>(ring: readonly Item[], i: number): Item => ring[(i + ring.length) % ring.length];

const turnAt = (ring: readonly XY[], i: number): number => turn(around(ring, i - 1), ring[i], around(ring, i + 1));

/** Whether any two edges of a closed outline cross. */
export const crossesItself = (ring: readonly XY[]): boolean =>
  ring.some((a, i) => {
    const b = around(ring, i + 1);
    return ring.some((c, j) => {
      const d = around(ring, j + 1);
      return turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
    });
  });

/** Cuts off one triangle after another. Undefined if it gets stuck, as it does where an outline touches itself. */
function clipEars(outline: readonly XY[]): XY[][] | undefined {
  const ring = [...outline];
  const triangles = [];
  while (ring.length > 2) {
    const ear = ring.findIndex((b, i) => {
      const [a, c] = [around(ring, i - 1), around(ring, i + 1)];
      const isInside = (p: XY) =>
        p !== a && p !== b && p !== c && turn(a, b, p) >= 0 && turn(b, c, p) >= 0 && turn(c, a, p) >= 0;
      return turn(a, b, c) === 0 || (turn(a, b, c) > 0 && !ring.some(isInside));
    });
    if (ear < 0) return undefined;
    if (turnAt(ring, ear) > 0) triangles.push([around(ring, ear - 1), ring[ear], around(ring, ear + 1)]);
    ring.splice(ear, 1);
  }
  return triangles;
}

/** Two polygons as one, if they share an edge and the result is convex. */
function merge(one: readonly XY[], other: readonly XY[]): XY[] | undefined {
  for (let i = 0; i < one.length; i++) {
    const j = other.indexOf(one[i]);
    if (j < 0 || around(other, j - 1) !== around(one, i + 1)) continue;
    const ring = [
      ...one.map((_, k) => around(one, i + 1 + k)),
      ...other.slice(2).map((_, k) => around(other, j + 1 + k)),
    ];
    return ring.every((_, k) => turnAt(ring, k) >= 0) ? ring : undefined;
  }
  return undefined;
}

/** Splits a clockwise outline into convex polygons: triangles first, then merged wherever they stay convex. */
export function splitOutline(outline: readonly XY[]): XY[][] | undefined {
  const polygons = clipEars(outline);
  if (!polygons) return undefined;
  for (let i = 0; i < polygons.length; i++) {
    for (let j = i + 1; j < polygons.length; j++) {
      const merged = merge(polygons[i], polygons[j]);
      if (!merged) continue;
      polygons[i] = merged;
      polygons.splice(j, 1);
      j = i;
    }
  }
  return polygons.map((ring) => ring.filter((_, i) => turnAt(ring, i) > 0));
}
