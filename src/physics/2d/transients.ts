import { Vector2 } from '../../math/vector2.js';
import type { Collider } from './collider.js';
import { colliderAt, Edit } from './edit.js';
import type { State } from './state.js';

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
): State<Tag> {
  const known: number[] = [];
  for (let slot = 1; slot < state.bodies.length; slot++) if (state.bodies[slot]?.isTransient) known.push(slot);
  if (known.length + transients.length === 0) return state;
  known.sort((a, b) => state.bodies[a]!.id - state.bodies[b]!.id);

  const edit = new Edit(state);
  for (const collider of transients) {
    const index = known.findIndex((slot) => state.bodies[slot]!.blueprint.tag === collider.tag);
    if (index < 0) {
      edit.add(collider, true);
      continue;
    }
    const [slot] = known.splice(index, 1);
    if (seconds === 0) continue;
    if (collider.type !== 'static') {
      edit.replace(slot, collider);
      continue;
    }
    const last = colliderAt(state, slot);
    // The way there is a sum of substeps, so it arrives only to within rounding.
    const speedOver = (distance: number) => (Math.abs(distance) < 1e-9 ? 0 : distance / seconds);
    const { x, y } = collider.position.subtract(last.position);
    const turn = collider.rotation - last.rotation;
    const velocity = Vector2(speedOver(x), speedOver(y));
    const angularVelocity = speedOver(turn - 2 * Math.PI * Math.round(turn / (2 * Math.PI)));
    const isStill = !(velocity.length || angularVelocity || last.velocity.length || last.angularVelocity);
    const { options, pieces } = collider.blueprint;
    // Left alone, it lets what rests on it sleep.
    if (isStill && JSON.stringify([options, pieces]) === JSON.stringify([last.options, last.blueprint.pieces]))
      continue;
    const start = collider.moveTo(last.position.x, last.position.y).rotateTo(last.rotation);
    edit.replace(slot, start.withVelocity(velocity).withAngularVelocity(angularVelocity));
  }
  for (const slot of known) if (state.bodies[slot]!.id < state.firstUnstepped) edit.remove(slot);
  return edit.finish();
}
