// A joint keeps its anchors and its axis in its bodies' own frames.
import { Vector2, type XY } from '../../../math/vector2.js';
import { cellOf, type Table } from '../../shared/table.js';
import { ANGLE, COS, SIN, X, Y } from '../layout.js';
import type { JointRecord } from '../state.js';

/** Turns a vector as a body is turned or, with `way` -1, back. */
export function turned(motion: Table, slot: number, { x, y }: XY, way: number): Vector2 {
  const [cos, sin] = [cellOf(motion, slot, COS), way * cellOf(motion, slot, SIN)];
  return Vector2(cos * x - sin * y, sin * x + cos * y);
}

export const centreOf = (motion: Table, slot: number): Vector2 =>
  Vector2(cellOf(motion, slot, X), cellOf(motion, slot, Y));

export const toWorld = (motion: Table, slot: number, point: XY): Vector2 =>
  turned(motion, slot, point, 1).add(centreOf(motion, slot));

export const toLocal = (motion: Table, slot: number, point: XY): Vector2 =>
  turned(motion, slot, Vector2.from(point).subtract(centreOf(motion, slot)), -1);

/** Where a joint's two anchors are in the world. */
export const anchorsOf = (motion: Table, { a, b, frame, settings }: JointRecord): Vector2[] => [
  settings.target && a === 0 ? Vector2.from(settings.target) : toWorld(motion, a, { x: frame[0], y: frame[1] }),
  toWorld(motion, b, { x: frame[2], y: frame[3] }),
];

/** A joint whose axis runs from one anchor to the other, as they now stand. */
export function realign(motion: Table, joint: JointRecord): JointRecord {
  const { a, b, frame } = joint;
  const [from, to] = anchorsOf(motion, joint);
  const axis = from.equals(to) ? Vector2(1, 0) : turned(motion, a, to.subtract(from).normalise(), -1);
  return {
    ...joint,
    frame: [...frame.slice(0, 4), axis.x, axis.y, cellOf(motion, b, ANGLE) - cellOf(motion, a, ANGLE)],
  };
}
