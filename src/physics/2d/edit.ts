import { Vector2 } from '../../math/vector2.js';
import { surfaceOf } from '../shared/material.js';
import { cos, sin } from '../shared/trig.js';
import { ColliderClass, massOf, type Blueprint, type Collider } from './collider.js';
import { ANGLE, ANGULAR_VELOCITY, BODY_A, BODY_B, DYNAMIC, FLUID, KIND, KINEMATIC, LAST_ANGLE } from './layout.js';
import { LAST_X, LAST_Y, MOTION_SIZE, PAIR_SIZE, PART_A, PART_B, PLAIN, REST, SENSOR, SPECIAL } from './layout.js';
import { STATIC, SURFACE_SIZE, TOUCH_SIZE, TOUCHING, TRAITS_SIZE, TYPE, VELOCITY_X, VELOCITY_Y, X } from './layout.js';
import { Y } from './layout.js';
import type { ShapeOptions } from './options.js';
import { measure, verticesOf } from './shapes/convex.js';
import { fitBox } from './solver/boxes.js';
import { lostContact } from './solver/broad-phase.js';
import { wake } from './solver/sleep.js';
import { emptyBox } from './solver/tree.js';
import { copyState, type Part, type State } from './state.js';

/** The collider in a slot. */
export function colliderAt<Tag>(state: State<Tag>, slot: number): Collider<Tag> {
  const { motion, remainder } = state;
  const { blueprint, id } = state.bodies[slot]!;
  const o = slot * MOTION_SIZE;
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

function kindOf({ sensor, fluid, oneWay, surfaceSpeed, rollingFriction, material }: ShapeOptions): number {
  if (sensor || fluid) return sensor ? SENSOR : FLUID;
  return oneWay || surfaceSpeed || rollingFriction || material !== undefined ? SPECIAL : PLAIN;
}

/** The radius that holds the body, the radius that each of its pieces holds, and its furthest core vertex. */
function extentsOf({ pieces }: Blueprint<unknown>): number[] {
  let [outer, inner, swing] = [0, Infinity, 0];
  for (const { convex } of pieces) {
    const { x, y } = measure(verticesOf(convex), convex[1]);
    for (let i = 2; i < convex.length; i += 4) {
      const distance = Math.sqrt(convex[i] * convex[i] + convex[i + 1] * convex[i + 1]);
      swing = Math.max(swing, distance);
      outer = Math.max(outer, distance + convex[1]);
      inner = Math.min(inner, (convex[i] - x) * convex[i + 2] + (convex[i + 1] - y) * convex[i + 3] + convex[1]);
    }
  }
  return [outer, inner, swing];
}

/** A body's row of `traits`. */
function traitsOf(blueprint: Blueprint<unknown>, isTransient: boolean, unitsPerMetre: number): number[] {
  const { type = 'dynamic', gravityScale = 1, linearDrag = 0, angularDrag = 0, ...rest } = blueprint.options;
  const { terminalVelocity = Infinity, force = Vector2.zero, torque = 0, canSleep = true } = rest;
  const [outer, inner, swing] = extentsOf(blueprint);
  const fixedType = type === 'static' && !isTransient ? STATIC : KINEMATIC;
  if (type !== 'dynamic') return [fixedType, 0, 0, 0, 0, 0, Infinity, 0, 0, 0, outer, 0, swing, 0];
  const { mass, inertia } = massOf(blueprint, unitsPerMetre);
  const resistances = [linearDrag, angularDrag, terminalVelocity];
  const pushes = [force.x / mass, force.y / mass, torque / inertia];
  return [DYNAMIC, 1 / mass, 1 / inertia, gravityScale, ...resistances, ...pushes, outer, inner, swing, +canSleep];
}

type Table = 'motion' | 'traits' | 'surfaces' | 'boxes';

/** A batch of edits to the bodies of a state. Each array is copied when it is first written to, and no sooner. */
export class Edit<Tag> {
  readonly state: State<Tag>;
  readonly #source: State<Tag>;
  readonly #edited: Set<number>;
  readonly #removedParts = new Set<number>();
  #freeBody = 1;
  #freePart = 0;

  constructor(source: State<Tag>) {
    this.state = copyState(source);
    this.#source = source;
    this.#edited = new Set(source.edited);
  }

  add(collider: Collider<Tag>, isTransient = false): number {
    const slot = (this.#freeBody = firstFree(this.state.bodies, this.#freeBody));
    this.define(slot, this.state.nextId++, collider.blueprint, isTransient);
    this.#table('motion', (slot + 1) * MOTION_SIZE).fill(0, slot * MOTION_SIZE, (slot + 1) * MOTION_SIZE);
    this.#pose(slot, collider, true);
    return slot;
  }

  /** Makes the body in a slot the same as a collider, keeping its id, contacts and joints. */
  replace(slot: number, collider: Collider<Tag>): void {
    const { id, blueprint, parts, isTransient } = this.state.bodies[slot]!;
    const isReshaped =
      collider.blueprint.pieces !== blueprint.pieces && collider.blueprint.pieces.length !== parts.length;
    if (isReshaped) this.#removeParts(slot);
    if (collider.blueprint !== blueprint)
      this.define(slot, id, collider.blueprint, isTransient, isReshaped ? [] : parts);
    const { motion } = this.state;
    const o = slot * MOTION_SIZE;
    const { position, rotation } = collider;
    this.disturb(slot);
    this.#pose(
      slot,
      collider,
      position.x !== motion[o + X] || position.y !== motion[o + Y] || rotation !== motion[o + ANGLE],
    );
  }

  remove(slot: number): void {
    this.disturb(slot);
    this.#removeParts(slot);
    this.#list('bodies')[slot] = null;
    this.#table('traits')[slot * TRAITS_SIZE + TYPE] = STATIC;
    this.#edited.delete(slot);
  }

  /** Wakes a body, and has its pairs filtered again in the next step. */
  disturb(slot: number): void {
    if (!this.state.bodies[slot]) return;
    this.#edited.add(slot);
    if (this.state.motion[slot * MOTION_SIZE + REST] === 0) return;
    const motion = this.#table('motion');
    wake(motion, slot);
    motion[slot * MOTION_SIZE + REST] = 0;
  }

  /** Writes everything that follows from a blueprint. Parts go in the slots given, or else in free ones. */
  define(
    slot: number,
    id: number,
    blueprint: Blueprint<Tag>,
    isTransient: boolean,
    slots: readonly number[] = [],
  ): void {
    const parts = blueprint.pieces.map(({ convex, shape, options: own }, i) => {
      const at = slots[i] ?? this.#takePart();
      const options = own ? { ...blueprint.options, ...own } : blueprint.options;
      const margin = options.sensor ? (options.margin ?? 0) : 0;
      this.#list('parts')[at] = { body: slot, convex, shape, options, margin, kind: kindOf(options) } satisfies Part;
      const { friction, staticFriction, restitution } = surfaceOf(options);
      const surfaces = this.#table('surfaces', (at + 1) * SURFACE_SIZE);
      surfaces.set([Math.sqrt(friction), Math.sqrt(staticFriction), restitution], at * SURFACE_SIZE);
      return at;
    });
    this.#list('bodies')[slot] = { id, blueprint, parts, isTransient };
    const traits = traitsOf(blueprint, isTransient, this.state.settings.unitsPerMetre);
    this.#table('traits', (slot + 1) * TRAITS_SIZE).set(traits, slot * TRAITS_SIZE);
  }

  finish(): State<Tag> {
    const { state } = this;
    if (this.#removedParts.size > 0) this.#dropPairs();
    const { bodies, parts } = state;
    const lengths = {
      motion: bodies.length * MOTION_SIZE,
      traits: bodies.length * TRAITS_SIZE,
      boxes: parts.length * 4,
    };
    for (const [name, length] of Object.entries(lengths) as [Table, number][]) {
      if (state[name].length > length) state[name] = state[name].subarray(0, length);
    }
    state.edited = [...this.#edited];
    return state;
  }

  #pose(
    slot: number,
    { position, rotation, velocity, angularVelocity, options }: Collider<Tag>,
    isJump: boolean,
  ): void {
    const motion = this.#table('motion');
    const o = slot * MOTION_SIZE;
    const moves = this.state.traits[slot * TRAITS_SIZE + TYPE] !== STATIC;
    const spin = moves && !options.fixedRotation ? angularVelocity : 0;
    motion.set(
      [
        position.x,
        position.y,
        cos(rotation),
        sin(rotation),
        rotation,
        moves ? velocity.x : 0,
        moves ? velocity.y : 0,
        spin,
      ],
      o,
    );
    if (isJump || !moves) motion.set([position.x, position.y, rotation], o + LAST_X);
    this.#edited.add(slot);
    for (const part of this.state.bodies[slot]!.parts) fitBox(this.state, part, this.#source.boxes);
  }

  #takePart(): number {
    const slot = (this.#freePart = firstFree(this.state.parts, this.#freePart));
    emptyBox(this.#table('boxes', 4 * (slot + 1)), slot);
    return slot;
  }

  #removeParts(body: number): void {
    for (const slot of this.state.bodies[body]!.parts) {
      this.#list('parts')[slot] = null;
      this.#removedParts.add(slot);
      emptyBox(this.#table('boxes'), slot);
    }
  }

  /** Ends the contacts of the parts that have gone, and wakes what rested on them. */
  #dropPairs(): void {
    const { state } = this;
    const source = this.#source;
    const isGone = new Uint8Array(source.parts.length);
    for (const slot of this.#removedParts) isGone[slot] = 1;
    const pairs = source.pairs.slice();
    const touches = source.touches.slice();
    const lost = [...state.lost];
    let count = 0;
    for (let o = 0, t = 0; o < pairs.length; o += PAIR_SIZE, t += TOUCH_SIZE) {
      if (!isGone[pairs[o + PART_A]] && !isGone[pairs[o + PART_B]]) {
        for (let i = 0; i < PAIR_SIZE; i++) pairs[count * PAIR_SIZE + i] = pairs[o + i];
        for (let i = 0; i < TOUCH_SIZE; i++) touches[count * TOUCH_SIZE + i] = touches[t + i];
        count++;
      } else if (touches[t + TOUCHING] & 1) {
        lost.push(lostContact(source, o));
        if (pairs[o + KIND] === SENSOR) continue;
        for (const body of [pairs[o + BODY_A], pairs[o + BODY_B]]) wake(this.#table('motion'), body);
      }
    }
    Object.assign(state, {
      pairs: pairs.subarray(0, count * PAIR_SIZE),
      touches: touches.subarray(0, count * TOUCH_SIZE),
      lost,
    });
  }

  #list<Name extends 'bodies' | 'parts'>(name: Name): State<Tag>[Name] {
    if (this.state[name] === this.#source[name]) this.state[name] = this.state[name].slice() as State<Tag>[Name];
    return this.state[name];
  }

  /** An array that may be written to, at least `length` long. */
  #table(name: Table, length = 0): Float64Array {
    const table = this.state[name];
    const isShared = table === this.#source[name];
    if (table.length >= length) return (this.state[name] = isShared ? table.slice() : table);
    const grown = new Float64Array(isShared ? length : 2 * length);
    grown.set(table);
    return (this.state[name] = grown);
  }
}

function firstFree(slots: readonly unknown[], from: number): number {
  const slot = slots.indexOf(null, from);
  return slot < 0 ? slots.length : slot;
}
