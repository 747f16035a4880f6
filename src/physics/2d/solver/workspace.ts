import { TableView } from '../../shared/table.js';
import { Manifold } from '../collision/collide.js';
import { ShapeBuffer } from '../collision/shape-buffer.js';
import type { PhysicsEvent } from '../events.js';
import { FLUID } from '../layout.js';
import { copyState, type LostContact, type State } from '../state.js';
import { GRAZE, SLOP } from '../tuning.js';
import { DX, DY, INV_INERTIA, INV_MASS, LOAD_SIZE, SMALL, SOLVER_BODY_SIZE, SPIN, TURN, VX, VY } from './layout.js';
import { Tree } from './tree.js';

/**
 * Scratch memory, handed down from a world to the worlds made from it so that steps do not allocate it afresh.
 * No result depends on what an earlier step left in it.
 */
export class Workspace {
  readonly tree = new Tree();
  readonly buffer = new ShapeBuffer();
  /** For tests that must leave the step's own manifold as it is. */
  readonly probe = new Manifold();
  readonly motion = new TableView();
  readonly boxes = new TableView();
  readonly pairedBoxes = new TableView();
  /** The active bodies and the changed parts of the last step, so that the next need clear only their marks. */
  readonly activeBodies: number[] = [];
  readonly changedParts: number[] = [];
  /** Counts steps, to tell what this one has written from what another left. */
  stamp = 0;
  /** The most bodies or parts that a step has had. */
  capacity = 0;
  /** Set during an update, whose callbacks might update a related world. */
  isBusy = false;
  readonly #buffers = new Map<string, ArrayBuffer>();
  readonly #lastOfClass = new Map<unknown, object>();

  #sensors = { parts: [] as unknown, isAny: false };

  /** This workspace, or a new one if a callback is using a related world in the middle of this one's step. */
  get free(): Workspace {
    return this.isBusy ? new Workspace() : this;
  }

  hasSensors({ parts }: State): boolean {
    if (this.#sensors.parts !== parts)
      this.#sensors = { parts, isAny: parts.some((part) => part && part.kind >= FLUID) };
    return this.#sensors.isAny;
  }

  /**
   * Keeps an object of a step until the next of its class. A full collection that finds none frees their hidden class,
   * and V8 then discards all the code that it compiled for them: the steps after that take many times as long.
   */
  retain<Instance extends object>(instance: Instance): Instance {
    this.#lastOfClass.set(instance.constructor, instance);
    return instance;
  }

  /** An array that holds whatever was last left under its name, or else zeros. */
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
  /** The state being made. It gets its `motion` and `boxes` when the step ends. */
  readonly state: State<Tag>;
  /** The rows of `motion`, which hold the starting poses until the solver has finished. */
  readonly motion: Float64Array;
  readonly dt: number;
  /** The length of a substep. */
  readonly h: number;
  readonly metre: number;
  readonly gravityX: number;
  readonly gravityY: number;
  readonly manifold: Manifold;
  /** For each body, whether it is awake and moving, or was just edited. A pair with neither active is left alone. */
  readonly active: Uint8Array;
  /** All zeros for a body that does not move. */
  readonly solverBodies: Float64Array;
  readonly loads: Float64Array;
  /** The slots of the bodies that move in this step, rising. */
  moving: Int32Array;
  /** For each body that bounced, `time, x, y` of each bounce: the share of the step, and its travel by then. */
  readonly bounces = new Map<number, number[]>();
  /** The bodies that left their foreseen path, and so perhaps their boxes. */
  readonly strays: number[] = [];
  /** The sensor and fluid pairs to test. */
  readonly overlaps: number[] = [];
  /** The sensors and fluids that were met off the foreseen path, and so have no pair: two part slots each. */
  readonly crossings: [number, number][] = [];
  readonly lost: LostContact<Tag>[];
  /** Keys of the part pairs that were let through each other. */
  readonly dropped = new Set<number>();

  constructor(
    readonly before: State<Tag>,
    readonly work: Workspace,
    readonly events: PhysicsEvent<Tag>[],
  ) {
    const { settings, rules, bodies } = before;
    this.state = copyState(before, { steps: before.steps + 1, firstUnstepped: before.nextId, edited: [], lost: [] });
    this.motion = work.motion.open(before.motion);
    this.lost = [...before.lost];
    this.dt = 1 / settings.stepRate;
    this.h = this.dt / settings.substeps;
    this.metre = settings.unitsPerMetre;
    this.gravityX = rules.forces.reduce((sum, force) => sum + force.x, 0);
    this.gravityY = rules.forces.reduce((sum, force) => sum + force.y, 0);
    this.manifold = new Manifold(SLOP * this.metre, GRAZE * this.metre);
    const count = (work.capacity = Math.max(work.capacity, bodies.length, before.parts.length));
    this.active = work.borrow('active', Uint8Array, count);
    this.solverBodies = work.borrow('solver bodies', Float64Array, count * SOLVER_BODY_SIZE);
    this.loads = work.borrow('loads', Float64Array, count * LOAD_SIZE);
    this.moving = work.borrow('moving', Int32Array, count);
    for (let i = 0; i < work.activeBodies.length; i++) {
      this.active[work.activeBodies[i]] = 0;
      this.clearSolverBody(work.activeBodies[i]);
    }
    work.activeBodies.length = 0;
    work.stamp = (work.stamp % 0x3fffffff) + 1;
  }

  readonly activate = (body: number): void => {
    if (this.active[body] === 1) return;
    this.active[body] = 1;
    this.work.activeBodies.push(body);
  };

  clearSolverBody(body: number): void {
    const { solverBodies: v } = this;
    const o = (body & SMALL) * SOLVER_BODY_SIZE;
    v[o + VX] =
      v[o + VY] =
      v[o + SPIN] =
      v[o + DX] =
      v[o + DY] =
      v[o + TURN] =
      v[o + INV_MASS] =
      v[o + INV_INERTIA] =
        0;
  }
}
