// A body that is held in front of one tile's face cannot reach the ground that lies wholly behind that face. A contact
// with the edge of such ground, a ghost collision, would only trip it at the join.
import { times } from '../../../math/times.js';
import { FRAME_SIZE, ORIGIN } from '../collision/frame.js';
import { COUNT, GAP, POINT_SIZE, POINTS } from '../state.js';
import { SLOP } from '../tuning.js';
import { readVector, type Vector3 } from '../vector3.js';
import { footingsOf, normalOf, seenFrom, shapeIn, type Footing } from './touches.js';
import { RECORD, type Workspace } from './workspace.js';

/** How far a body's shape reaches along a direction. */
function reachOf(work: Workspace, { touch, ground }: Footing, direction: Vector3): number {
  const { frames } = work;
  const { max } = shapeIn(work, touch, ground).project(seenFrom(frames, ground * FRAME_SIZE, direction));
  return max + direction.dot(readVector(frames, ground * FRAME_SIZE + ORIGIN));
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
      return { footing, gap, normal, shape: shapeIn(work, footing.touch, footing.body) };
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
            near.normal.dot(normal) < 1 - 1e-6 &&
            reachOf(work, footing, near.normal) < reachOf(work, near.footing, near.normal) + slop &&
            reachOf(work, near.footing, near.normal) < Infinity,
        );
      if (isHidden) ghosts.add(footing.touch);
    });
  }
  return ghosts;
}
