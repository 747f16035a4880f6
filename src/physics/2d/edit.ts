import { surfaceOf } from '../shared/material.js';
import type { TableView } from '../shared/table.js';
import { cos, sin } from '../shared/trig.js';
import type { Blueprint, Collider } from './collider.js';
import { ANGLE, BODY_A, BODY_B, KIND, LAST_X, MOTION_SIZE, PAIR_SIZE, PART_A, PART_B, REST, SENSOR } from './layout.js';
import { STATIC, SURFACE_SIZE, TOUCH_SIZE, TOUCHING, TRAITS_SIZE, TYPE, X, Y } from './layout.js';
import { fitBox } from './solver/boxes.js';
import { lostContact } from './solver/broad-phase.js';
import { wake } from './solver/sleep.js';
import { filterPairs, withAllPairs } from './solver/sleeping-pairs.js';
import { emptyBox } from './solver/tree.js';
import type { Workspace } from './solver/workspace.js';
import { copyState, type Part, type State } from './state.js';
import { kindOf, traitsOf } from './traits.js';

/** A batch of edits to the bodies of a state. It has the workspace to itself until it is finished. */
export class Edit<Tag> {
  readonly state: State<Tag>;
  readonly #source: State<Tag>;
  readonly #edited: Set<number>;
  readonly #woken: number[] = [];
  readonly #motion: TableView;
  readonly #boxes: TableView;
  readonly #removedParts = new Set<number>();
  #freeBody = 1;
  #freePart = 0;

  constructor(source: State<Tag>, { motion, boxes }: Workspace) {
    this.state = copyState(source);
    this.#source = source;
    this.#edited = new Set(source.edited);
    (this.#motion = motion).open(source.motion);
    (this.#boxes = boxes).open(source.boxes);
  }

  add(collider: Collider<Tag>, isTransient = false): number {
    const slot = (this.#freeBody = firstFree(this.state.bodies, this.#freeBody));
    this.define(slot, this.state.nextId++, collider.blueprint, isTransient);
    if (isTransient) this.state.transientSlots = [...this.state.transientSlots, slot];
    this.#motion.grow(slot + 1);
    this.#motion.data.fill(0, slot * MOTION_SIZE, (slot + 1) * MOTION_SIZE);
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
    const motion = this.#motion.data;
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
    const { transientSlots: transients } = this.state;
    if (transients.includes(slot)) this.state.transientSlots = transients.filter((other) => other !== slot);
  }

  /** Wakes a body, and has its pairs filtered again in the next step. */
  disturb(slot: number): void {
    if (!this.state.bodies[slot]) return;
    this.#edited.add(slot);
    if (this.#motion.data[slot * MOTION_SIZE + REST] === 0) return;
    this.#wake(slot);
    this.#motion.data[slot * MOTION_SIZE + REST] = 0;
    this.#motion.mark(slot);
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
    state.motion = this.#motion.close(Infinity, state.bodies.length);
    state.boxes = this.#boxes.close(Infinity, state.parts.length);
    if (this.#woken.length > 0) state.awake = new Int32Array([...state.awake, ...this.#woken]);
    state.edited = [...this.#edited];
    return state;
  }

  #wake(body: number): void {
    wake(this.#motion.data, body, (slot) => {
      this.#motion.mark(slot);
      this.#woken.push(slot);
    });
  }

  #pose(
    slot: number,
    { position, rotation, velocity, angularVelocity, options }: Collider<Tag>,
    isJump: boolean,
  ): void {
    const motion = this.#motion.data;
    this.#motion.mark(slot);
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
    for (const part of this.state.bodies[slot]!.parts) fitBox(this.state, motion, this.#boxes, part);
  }

  #takePart(): number {
    const slot = (this.#freePart = firstFree(this.state.parts, this.#freePart));
    this.#boxes.grow(slot + 1);
    this.#emptyBox(slot);
    return slot;
  }

  #emptyBox(slot: number): void {
    emptyBox(this.#boxes.data, slot);
    this.#boxes.mark(slot);
  }

  #removeParts(body: number): void {
    for (const slot of this.state.bodies[body]!.parts) {
      this.#list('parts')[slot] = null;
      this.#removedParts.add(slot);
      this.#emptyBox(slot);
    }
  }

  /** Ends the contacts of the parts that have gone, and wakes what rested on them. */
  #dropPairs(): void {
    const { state } = this;
    const gone = this.#removedParts;
    const { sleeping, parts } = this.#source;
    const isAnyAsleep = [...gone].some((slot) => parts[slot] && sleeping?.bodies.has(parts[slot].body));
    const source = isAnyAsleep ? withAllPairs(this.#source) : this.#source;
    const { pairs, touches } = source;
    const isGone = new Uint8Array(parts.length);
    for (const slot of gone) isGone[slot] = 1;
    const lost = [...state.lost];
    const kept = filterPairs(source, (o) => {
      if (!isGone[pairs[o + PART_A]] && !isGone[pairs[o + PART_B]]) return true;
      if (touches[(o / PAIR_SIZE) * TOUCH_SIZE + TOUCHING] & 1) {
        lost.push(lostContact(source, o));
        if (pairs[o + KIND] !== SENSOR) for (const side of [BODY_A, BODY_B]) this.#wake(pairs[o + side]);
      }
      return false;
    });
    Object.assign(state, kept, { sleeping: source.sleeping, lost });
  }

  #list<Name extends 'bodies' | 'parts'>(name: Name): State<Tag>[Name] {
    if (this.state[name] === this.#source[name]) this.state[name] = this.state[name].slice() as State<Tag>[Name];
    return this.state[name];
  }

  /** An array that may be written to, at least `length` long. */
  #table(name: 'traits' | 'surfaces', length = 0): Float64Array {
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
