import type { Polyhedron } from '../shapes/polyhedron.js';
import { placePlanes, placePoints } from './frame.js';
import { withRoom } from './with-room.js';

/** A polyhedron's numbers in the frame where a pair is tested, with room for the test's notes. */
export class PlacedHull {
  shape!: Polyhedron;
  points: Float64Array = new Float64Array(0);
  planes: Float64Array = this.points;
  /** For each face, how far the other hull stands in front of it. */
  gaps: Float64Array = this.points;
  /** For each face, where in `points` the other hull's nearest vertex is. */
  nearest: Float64Array = this.points;

  place(shape: Polyhedron, frame?: Float64Array): void {
    this.shape = shape;
    this.gaps = withRoom(this.gaps, shape.faces.length);
    this.nearest = withRoom(this.nearest, shape.faces.length);
    if (frame) {
      placePoints(frame, shape.points, (this.points = withRoom(this.points, shape.points.length)));
      placePlanes(frame, shape.planes, (this.planes = withRoom(this.planes, shape.planes.length)));
    } else {
      this.points = shape.points;
      this.planes = shape.planes;
    }
  }
}

/** The greatest dot product of a direction with the first `length / 3` points. */
export function extent(points: Float64Array, length: number, x: number, y: number, z: number): number {
  let most = -Infinity;
  for (let i = 0; i < length; i += 3) {
    const along = points[i] * x + points[i + 1] * y + points[i + 2] * z;
    if (along > most) most = along;
  }
  return most;
}
