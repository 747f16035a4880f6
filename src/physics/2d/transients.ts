import { Vector2 } from '../../math/vector2.js';
import { colliderAt } from './collider-at.js';
import { Collider, type Blueprint } from './collider.js';
import { Edit } from './edit.js';
import type { Workspace } from './solver/workspace.js';
import type { State } from './state.js';

const textOf = ({ options, pieces }: Blueprint<unknown>): string => JSON.stringify([{ ...options, data: 0 }, pieces]);

const sameBlueprint = (one: Blueprint<unknown>, other: Blueprint<unknown>): boolean =>
  one === other || (one.options.data === other.options.data && textOf(one) === textOf(other));

/**
 * Puts the transient colliders of an update into a state. One that was there last time, under the same tag, keeps its
 * id and contacts. If it is static it also travels from where it was over `seconds`, so that it jumps over nothing.
 * When no step is due, `seconds` is 0: new ones wait for the next step, which they would miss at a high frame rate.
 * One that is left out goes even then, or it would travel to wherever it next appears.
 */
export function withTransients<Tag>(
  state: State<Tag>,
  transients: readonly Collider<Tag>[],
  seconds: number,
  work: Workspace,
): State<Tag> {
  if (state.transientSlots.length + transients.length === 0) return state;
  const known = [...state.transientSlots];
  const edit = new Edit(state, work);
  for (const given of transients) {
    const index = known.findIndex((slot) => state.bodies[slot]!.blueprint.tag === given.tag);
    if (index < 0) {
      edit.add(given, true);
      continue;
    }
    const [slot] = known.splice(index, 1);
    if (seconds === 0) continue;
    const last = colliderAt(state, slot);
    // A game may make its paddle afresh in each frame. The old blueprint spares the world a copy of its tables.
    const isAlike = sameBlueprint(given.blueprint, last.blueprint);
    const collider = isAlike ? Collider.fromData({ ...given.toData(), blueprint: last.blueprint }) : given;
    if (collider.type !== 'static') {
      edit.replace(slot, collider);
      continue;
    }
    // The way there is a sum of substeps, so it arrives only to within rounding.
    const speedOver = (distance: number) => (Math.abs(distance) < 1e-9 ? 0 : distance / seconds);
    const { x, y } = collider.position.subtract(last.position);
    const turn = collider.rotation - last.rotation;
    const velocity = Vector2(speedOver(x), speedOver(y));
    const angularVelocity = speedOver(turn - 2 * Math.PI * Math.round(turn / (2 * Math.PI)));
    const isStill = !(velocity.length || angularVelocity || last.velocity.length || last.angularVelocity);

    // Left alone, it lets what rests on it sleep.
    if (isStill && isAlike) continue;
    const start = collider.moveTo(last.position.x, last.position.y).rotateTo(last.rotation);
    edit.replace(slot, start.withVelocity(velocity).withAngularVelocity(angularVelocity));
  }
  for (const slot of known) if (state.bodies[slot]!.id < state.firstUnstepped) edit.remove(slot);
  return edit.finish();
}
