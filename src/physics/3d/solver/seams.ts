// A body that is held in front of one tile's face cannot reach the ground that lies wholly behind that face. A contact
// with the edge of such ground, a ghost collision, would only trip it at the join.
import { times } from '../../../math/times.js';
import { FRAME_SIZE, ORIGIN } from '../collision/frame.js';
import { transform } from '../matrix3.js';
import { COUNT, GAP, POINT_SIZE, POINTS } from '../state.js';
import { SLOP } from '../tuning.js';
import { readVector, type Vector3 } from '../vector3.js';
import { footingsOf, normalOf, seenFrom, shapeIn, type Footing } from './touches.js';
import { RECORD, type Workspace } from './workspace.js';

/** How far the shape of one of a touch's bodies reaches along a direction. */
function reachOf(work: Workspace, touch: number, body: number, direction: Vector3): number {
  const { frames } = work;
  const { max } = shapeIn(work, touch, body).project(seenFrom(frames, body * FRAME_SIZE, direction));
  return max + direction.dot(readVector(frames, body * FRAME_SIZE + ORIGIN));
}

/** The plane that a touch holds its body in front of: the ground's own face if it can be, and else the contact's. */
function planeOf(work: Workspace, { touch, ground, body }: Footing, normal: Vector3, slop: number) {
  const shape = shapeIn(work, touch, ground);
  if (shape.kind === 'polyhedron') {
    const own = shape.normals[shape.faceTowards(seenFrom(work.frames, ground * FRAME_SIZE, normal))];
    const up = transform(work.frames, own, ground * FRAME_SIZE);
    const level = reachOf(work, touch, ground, up);
    if (-reachOf(work, touch, body, up.scaleBy(-1)) > level - 4 * slop) return { up, level };
  }
  return { up: normal, level: reachOf(work, touch, ground, normal) };
}

/** The touches that are ghosts. */
export function findGhosts(work: Workspace): Set<number> {
  const { state, touches, records } = work;
  const byBody = new Map<number, Footing[]>();
  for (const footing of footingsOf(work)) {
    const { ground, body } = footing;
    if (state.blueprints[ground].settings.type === 'static') byBody.set(body, [...(byBody.get(body) ?? []), footing]);
  }
  const slop = SLOP * state.settings.unitsPerMetre;
  const ghosts = new Set<number>();
  for (const footings of byBody.values()) {
    if (footings.length < 2) continue;
    const planes = footings.map((footing) => {
      const record = touches[footing.touch + RECORD];
      const gap = Math.min(...times(records[record + COUNT], (i) => records[record + POINTS + i * POINT_SIZE + GAP]));
      const normal = normalOf(work, footing.touch).scaleBy(footing.side);
      return {
        footing,
        gap,
        normal,
        ...planeOf(work, footing, normal, slop),
        shape: shapeIn(work, footing.touch, footing.body),
      };
    });
    // The nearest is real, and each that is real may hide those further off.
    planes.sort((a, b) => a.gap - b.gap);
    planes.forEach(({ footing, normal, shape }, i) => {
      const isHidden = planes
        .slice(0, i)
        .some(
          (near) =>
            near.shape === shape &&
            !ghosts.has(near.footing.touch) &&
            near.up.dot(normal) < 1 - 1e-6 &&
            near.level < Infinity &&
            reachOf(work, footing.touch, footing.ground, near.up) < near.level + slop,
        );
      if (isHidden) ghosts.add(footing.touch);
    });
  }
  return ghosts;
}
