import { Vector2 } from '../../math/vector2.js';
import { findRow } from '../shared/table.js';
import { ColliderClass, type Collider } from './collider.js';
import { ANGLE, ANGULAR_VELOCITY, LAST_ANGLE, LAST_X, LAST_Y, REST, VELOCITY_X, VELOCITY_Y, X, Y } from './layout.js';
import type { State } from './state.js';

/** The collider in a slot. */
export function colliderAt<Tag>(state: State<Tag>, slot: number): Collider<Tag> {
  const { remainder } = state;
  const { blueprint, id } = state.bodies[slot]!;
  const [motion, o] = findRow(state.motion, slot);
  const between = (last: number, now: number) => motion[o + last] + (motion[o + now] - motion[o + last]) * remainder;
  return new ColliderClass(
    blueprint,
    Vector2(motion[o + X], motion[o + Y]),
    motion[o + ANGLE],
    Vector2(motion[o + VELOCITY_X], motion[o + VELOCITY_Y]),
    motion[o + ANGULAR_VELOCITY],
    id,
    state.settings.unitsPerMetre,
    motion[o + REST] < 0,
    { position: Vector2(between(LAST_X, X), between(LAST_Y, Y)), rotation: between(LAST_ANGLE, ANGLE) },
  );
}
