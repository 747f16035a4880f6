// A step is given only the static bodies that something could reach, so that the rest cost it nothing. That changes no
// result, as they would have had no pairs.
import { ASLEEP, MODE, MOTION_SIZE, VELOCITY, type State } from '../state.js';
import { SPECULATIVE_DISTANCE } from '../tuning.js';
import { lengthAt } from '../vector3.js';

/** With fewer static bodies than this, it is quicker to step them all. */
const FEWEST = 16;

/** A node of a bounding-volume tree. A leaf has the place of a body in `Scenery`'s list. */
interface Node {
  readonly low: readonly number[];
  readonly high: readonly number[];
  readonly children: readonly Node[];
  readonly place: number;
}

const AXES = [0, 1, 2];

function branch(nodes: Node[]): Node {
  if (nodes.length === 1) return nodes[0];
  const low = AXES.map((k) => nodes.reduce((least, node) => Math.min(least, node.low[k]), Infinity));
  const high = AXES.map((k) => nodes.reduce((most, node) => Math.max(most, node.high[k]), -Infinity));
  const axis = AXES.reduce((best, k) => (high[k] - low[k] > high[best] - low[best] ? k : best));
  nodes.sort((a, b) => a.low[axis] - b.low[axis]);
  const half = nodes.length >> 1;
  return { low, high, children: [branch(nodes.slice(0, half)), branch(nodes.slice(half))], place: -1 };
}

/** The static bodies of a world, in a tree. It is a cache: it can be fitted to any world. */
export class Scenery {
  #source: Partial<State> = {};
  /** The indices of the bodies in the tree, and of those that take part in every step. */
  #inTree: number[] = [];
  #always: number[] = [];
  /** The centre and radius of each body in the tree. */
  #spheres: number[] = [];
  #root?: Node;
  /** Whether any body in the world bounces, in the tree or not. */
  hasRestitution = false;

  /** The indices of the bodies that the next step needs, rising, or undefined for all. */
  choose(state: State, motion: Float64Array): number[] | undefined {
    this.#fit(state);
    if (!this.#root) return undefined;
    const { blueprints, settings } = state;
    const chosen = new Set(this.#always);
    for (const body of this.#always) {
      const { radius, swing, settings: own } = blueprints[body];
      if (own.type === 'static') continue;
      const at = body * MOTION_SIZE;
      // It must hold the bounds that the broad phase gives the body.
      const travel = lengthAt(motion, at + VELOCITY) / settings.stepRate;
      const reach = radius + swing + travel + 2 * SPECULATIVE_DISTANCE * settings.unitsPerMetre;
      const open = [this.#root];
      for (let node; (node = open.pop());) {
        const { low, high, children, place } = node;
        if (AXES.some((k) => low[k] > motion[at + k] + reach || high[k] < motion[at + k] - reach)) continue;
        if (place < 0) open.push(...children);
        else chosen.add(this.#inTree[place]);
      }
    }
    return [...chosen].sort((a, b) => a - b);
  }

  #fit(state: State): void {
    const { blueprints, joints, ids, motion } = state;
    const last = this.#source;
    if (last.blueprints === blueprints && last.joints === joints && last.motion?.base === motion.base) return;
    this.#source = { blueprints, joints, motion };
    this.hasRestitution = blueprints.some(({ settings }) => settings.restitution > 0);
    const joined = new Set(joints.flatMap(({ a, b }) => [a.id, b.id]));
    const spheres: number[] = [];
    this.#inTree = [];
    this.#always = [];
    blueprints.forEach(({ settings, radius }, body) => {
      // Only an edit changes a static body, and an edit makes a new base.
      const at = body * MOTION_SIZE;
      const isStill = settings.type === 'static' && motion.base[at + MODE] === ASLEEP;
      const isPlain = isStill && radius < Infinity && !settings.sensor && !joined.has(ids[body]);
      (isPlain ? this.#inTree : this.#always).push(body);
      if (isPlain) spheres.push(motion.base[at], motion.base[at + 1], motion.base[at + 2], radius);
    });
    if (spheres.length === this.#spheres.length && spheres.every((value, i) => value === this.#spheres[i])) return;
    this.#spheres = spheres;
    const corner = (place: number, side: number) =>
      AXES.map((k) => spheres[4 * place + k] + side * spheres[4 * place + 3]);
    const leaves = this.#inTree.map((_, place) => ({
      low: corner(place, -1),
      high: corner(place, 1),
      children: [],
      place,
    }));
    this.#root = leaves.length < FEWEST ? undefined : branch(leaves);
  }
}
