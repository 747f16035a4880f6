import { Manifold } from '../collision/collide.js';
import { ShapeBuffer } from '../collision/shape-buffer.js';
import type { PhysicsEvent } from '../events.js';
import { copyState, type LostContact, type State } from '../state.js';
import { GRAZE, SLOP } from '../tuning.js';
import { LOAD_SIZE, SOLVER_BODY_SIZE } from './layout.js';
import { Tree } from './tree.js';

/**
 * Scratch memory, handed down from a world to the worlds made from it so that steps do not allocate it afresh.
 * No result depends on what an earlier step left in it.
 */
export class Workspace {
  readonly tree = new Tree();
  readonly buffer = new ShapeBuffer();
  /** Set during an update, whose callbacks might update a related world. */
  isBusy = false;
  readonly #buffers = new Map<string, ArrayBuffer>();

  /** An array that holds whatever was last left under its name. */
  borrow<List>(
    name: string,
    Type: { new (buffer: ArrayBuffer, at: number, length: number): List; BYTES_PER_ELEMENT: number },
    length: number,
  ): List {
    const bytes = length * Type.BYTES_PER_ELEMENT;
    let buffer = this.#buffers.get(name);
    if (!buffer || buffer.byteLength < bytes) this.#buffers.set(name, (buffer = new ArrayBuffer(2 * bytes)));
    return new Type(buffer, 0, length);
  }
}

/** One fixed step under way: what its phases share. */
export class Step<Tag = unknown> {
  /** The state being made. Its `motion` is its own, and holds the starting poses until the solver has finished. */
  readonly state: State<Tag>;
  readonly dt: number;
  /** The length of a substep. */
  readonly h: number;
  readonly metre: number;
  readonly gravityX: number;
  readonly gravityY: number;
  readonly manifold: Manifold;
  /** For each body, whether it is awake and moving, or was just edited. A pair with neither active is left alone. */
  readonly active: Uint8Array;
  readonly solverBodies: Float64Array;
  readonly loads: Float64Array;
  /** The slots of the bodies that move in this step. */
  moving: Int32Array;
  /** The offsets of the sensor and fluid pairs to test. */
  readonly overlaps: number[] = [];
  readonly lost: LostContact<Tag>[];
  /** Keys of the part pairs that were let through each other. */
  readonly dropped = new Set<number>();

  constructor(
    readonly before: State<Tag>,
    readonly work: Workspace,
    readonly events: PhysicsEvent<Tag>[],
  ) {
    const { settings, rules, bodies } = before;
    this.state = copyState(before, {
      motion: before.motion.slice(),
      steps: before.steps + 1,
      firstUnstepped: before.nextId,
      edited: [],
      lost: [],
    });
    this.lost = [...before.lost];
    this.dt = 1 / settings.stepRate;
    this.h = this.dt / settings.substeps;
    this.metre = settings.unitsPerMetre;
    this.gravityX = rules.forces.reduce((sum, force) => sum + force.x, 0);
    this.gravityY = rules.forces.reduce((sum, force) => sum + force.y, 0);
    this.manifold = new Manifold(SLOP * this.metre, GRAZE * this.metre);
    this.active = work.borrow('active', Uint8Array, bodies.length).fill(0);
    this.solverBodies = work.borrow('solverBodies', Float64Array, bodies.length * SOLVER_BODY_SIZE);
    this.loads = work.borrow('loads', Float64Array, bodies.length * LOAD_SIZE);
    this.moving = work.borrow('moving', Int32Array, bodies.length);
  }
}
