// A step is given only the static bodies and sleeping islands that something could reach, so that the rest cost it
// nothing. That changes no result, as they would have had no new pairs.
import { binarySearch } from '../../shared/table.js';
import { ASLEEP, isAtRest, MODE, MOTION_SIZE, VELOCITY, type SleepingIsland, type State } from '../state.js';
import { SPECULATIVE_DISTANCE } from '../tuning.js';
import { lengthAt } from '../vector3.js';
import { boundsAround, buildTree, forEachWithin, type Bounds, type Tree } from './tree.js';

/** With fewer static bodies than this, it is quicker to step them all. */
const FEWEST = 16;

/** It must hold the bounds that the broad phase gives the body. */
function reachOf({ blueprints, settings }: State, motion: Float64Array, body: number): Bounds {
  const { radius, swing } = blueprints[body];
  const at = body * MOTION_SIZE;
  const travel = lengthAt(motion, at + VELOCITY) / settings.stepRate;
  return boundsAround(motion, at, radius + swing + travel + 2 * SPECULATIVE_DISTANCE * settings.unitsPerMetre);
}

/** What does not move in a world, in trees. It is a cache: it can be fitted to any world. */
export class Scenery {
  #source: Partial<State> = {};
  /** The indices of the static bodies in the tree, and of the bodies that take part in every step. */
  #inTree: number[] = [];
  #always: number[] = [];
  /** The centre and radius of each body in the tree. */
  #spheres: number[] = [];
  /** Its items are places in `inTree`. */
  #statics?: Tree<number>;
  /** The tree of islands is kept as they wake, and so may have more than are `asleep`. */
  #islands?: Tree<SleepingIsland>;
  #asleep = new Set<SleepingIsland>();
  /** The islands that an edit has touched. */
  #edited: SleepingIsland[] = [];
  /** Whether any body in the world bounces, in the trees or not. */
  hasRestitution = false;
  /** The indices of the joints that the next step needs: all but those of sleeping islands. */
  joints: number[] = [];

  /** The sleeping islands that the next step needs. */
  findDisturbed(state: State, motion: Float64Array): Set<SleepingIsland> {
    this.#fit(state, motion);
    const disturbed = new Set(this.#edited);
    if (!this.#islands) return disturbed;
    // An edit may have thrown one sleeper at another, or removed it.
    const edited = this.#edited.flatMap(({ members }) => members.map((id) => binarySearch(state.ids, id)));
    for (const body of this.#always.concat(edited)) {
      if (body < 0 || isAtRest(motion, body)) continue;
      const { sensor, type } = state.blueprints[body].settings;
      // A sensor is followed along the path that it takes, which a force or a joint can make any length.
      const reach = sensor && type === 'dynamic' ? this.#islands : reachOf(state, motion, body);
      forEachWithin(this.#islands, reach, (island) => this.#asleep.has(island) && disturbed.add(island));
    }
    return disturbed;
  }

  /** The indices of the bodies that the next step needs, rising, or undefined for all. */
  choose(state: State, motion: Float64Array): number[] | undefined {
    this.#fit(state, motion);
    if (!this.#statics) return this.#islands && [...this.#always, ...this.#inTree].sort((a, b) => a - b);
    const chosen = new Set(this.#always);
    for (const body of this.#always) {
      if (state.blueprints[body].settings.type === 'static') continue;
      forEachWithin(this.#statics, reachOf(state, motion, body), (place) => chosen.add(this.#inTree[place]));
    }
    return [...chosen].sort((a, b) => a - b);
  }

  #fit(state: State, rows: Float64Array): void {
    const { blueprints, joints, motion, sleeping } = state;
    const last = this.#source;
    // Only an edit changes a static body or a sleeping island, and an edit makes a new base.
    const isSame = last.blueprints === blueprints && last.joints === joints && last.motion?.base === motion.base;
    if (isSame && last.sleeping === sleeping) return;
    this.#source = { blueprints, joints, motion, sleeping };
    this.hasRestitution = blueprints.some(({ settings }) => settings.restitution > 0);
    this.#fitIslands(state, rows);
    this.#fitStatics(state);
  }

  #fitIslands({ sleeping, ids }: State, rows: Float64Array): void {
    const isChanged = (id: number) => rows[binarySearch(ids, id) * MOTION_SIZE + MODE] !== ASLEEP;
    this.#edited = sleeping.filter(({ members, neighbours }) => members.some(isChanged) || neighbours.some(isChanged));
    if (sleeping.length === 0) this.#islands = undefined;
    else if (!sleeping.every((island) => this.#asleep.has(island)))
      this.#islands = buildTree(sleeping.map((item) => ({ ...item.bounds, item })));
    this.#asleep = new Set(sleeping);
  }

  #fitStatics({ blueprints, joints, ids, motion: { base }, sleeping }: State): void {
    const sleepers = new Set(sleeping.flatMap(({ members }) => members));
    this.joints = [...joints.keys()].filter((i) => !sleepers.has(joints[i].a.id) && !sleepers.has(joints[i].b.id));
    const joined = new Set(this.joints.flatMap((i) => [joints[i].a.id, joints[i].b.id]));
    const spheres: number[] = [];
    this.#inTree = [];
    this.#always = [];
    blueprints.forEach(({ settings, radius }, body) => {
      if (sleepers.has(ids[body])) return;
      const at = body * MOTION_SIZE;
      const isStill = settings.type === 'static' && base[at + MODE] === ASLEEP;
      const isPlain = isStill && radius < Infinity && !settings.sensor && !joined.has(ids[body]);
      (isPlain ? this.#inTree : this.#always).push(body);
      if (isPlain) spheres.push(base[at], base[at + 1], base[at + 2], radius);
    });
    if (spheres.length === this.#spheres.length && spheres.every((value, i) => value === this.#spheres[i])) return;
    this.#spheres = spheres;
    const leaves = this.#inTree.map((_, item) => ({ ...boundsAround(spheres, 4 * item, spheres[4 * item + 3]), item }));
    this.#statics = leaves.length < FEWEST ? undefined : buildTree(leaves);
  }
}
