// Dynamic bodies that touch or are joined form an island, which wakes and sleeps as one.
import { islandOf, joinIslands } from '../../shared/islands.js';
import { binarySearch } from '../../shared/table.js';
import { ASLEEP, AWAKE, MODE, MOTION_SIZE, REST, SPIN, VELOCITY } from '../state.js';
import { SLEEP_SPEED, SLEEP_TIME } from '../tuning.js';
import { lengthAt } from '../vector3.js';
import { BODY_A, BODY_B, TOUCH_SIZE, type Workspace } from './workspace.js';

export function wakeIslands({ state: { blueprints, ids, joints }, motion, touches, islands }: Workspace): void {
  const wake = (body: number) => {
    motion[body * MOTION_SIZE + REST] = 0;
    motion[body * MOTION_SIZE + MODE] = AWAKE;
  };
  const isAwake = (body: number) => motion[body * MOTION_SIZE + MODE] !== ASLEEP;
  const link = (a: number, b: number) => {
    if (blueprints[a].inverseMass && blueprints[b].inverseMass) joinIslands(islands, a, b);
    // What rides on a moving platform has no rest.
    else if (blueprints[a].inverseMass && isAwake(b)) wake(a);
    else if (blueprints[b].inverseMass && isAwake(a)) wake(b);
  };

  for (let body = 0; body < ids.length; body++) islands[body] = body;
  for (let i = 0; i < touches.length; i += TOUCH_SIZE) {
    const a = touches[i + BODY_A];
    const b = touches[i + BODY_B];
    if (!blueprints[a].settings.sensor && !blueprints[b].settings.sensor) link(a, b);
  }
  for (const { a, b, settings } of joints) {
    if (a.id && b.id && settings.active !== false) link(binarySearch(ids, a.id), binarySearch(ids, b.id));
  }

  const awake = new Uint8Array(ids.length);
  for (let body = 0; body < ids.length; body++) if (isAwake(body)) awake[islandOf(islands, body)] = 1;
  for (let body = 0; body < ids.length; body++) if (!isAwake(body) && awake[islandOf(islands, body)]) wake(body);
}

export function sleepIslands({ state: { blueprints, settings }, motion, islands, dt }: Workspace): void {
  const restless = new Uint8Array(blueprints.length);
  blueprints.forEach(({ inverseMass, radius, settings: { canSleep } }, body) => {
    const at = body * MOTION_SIZE;
    if (motion[at + MODE] === ASLEEP) return;
    const spin = lengthAt(motion, at + SPIN);
    const speed = lengthAt(motion, at + VELOCITY) + (spin && spin * radius);
    const still = settings.sleep && canSleep && speed < SLEEP_SPEED * settings.unitsPerMetre;
    motion[at + REST] = still ? motion[at + REST] + dt : 0;
    if (inverseMass ? motion[at + REST] < SLEEP_TIME : speed > 0) restless[islandOf(islands, body)] = 1;
  });

  for (let body = 0; body < blueprints.length; body++) {
    const at = body * MOTION_SIZE;
    const sleeps = !restless[islandOf(islands, body)];
    if (sleeps && motion[at + MODE] !== ASLEEP) motion.fill(0, at + VELOCITY, at + SPIN + 3);
    motion[at + MODE] = sleeps ? ASLEEP : AWAKE;
  }
}
