import { Vector2 } from '../math/vector2.js';
import { nameOf } from './collider.js';
import { describe, refuse } from './common/check.js';
import { hashNumbers } from './common/hash.js';
import { Draft } from './draft.js';
import { joinedPairs } from './joint-records.js';
import { checkOptions } from './options.js';
import { emptyState } from './settings.js';
import { Joints } from './solver/joints.js';
import { copyState, JOINT_SOLVER, Trait, type State } from './state.js';

const FORMAT = 'game-canvas/physics';
const VERSION = 1;

/** A world as plain data that JSON and `postMessage` can carry. What else it holds is private to its version. */
export interface SerialisedWorld {
  readonly format: string;
  readonly version: number;
  readonly checksum: string;
}

const ARRAYS = {
  motion: Float64Array,
  boxes: Float64Array,
  pairedBoxes: Float64Array,
  pairs: Int32Array,
  touches: Float32Array,
  jointImpulses: Float64Array,
};
const NAMES = /* @__PURE__ */ Object.keys(ARRAYS) as (keyof typeof ARRAYS)[];

/** JSON has no infinity, typed arrays or sets. */
function toPlain(key: string, value: unknown): unknown {
  if (typeof value === 'function' || typeof value === 'symbol' || typeof value === 'bigint') {
    const name = { at: 'a custom force field', preSolve: 'the pre-solve function', filter: 'the filter function' }[key];
    refuse('World.serialise', `${name ?? `the ${typeof value} in "${key}"`} is not data. Take it out first.`);
  }
  if (value === Infinity || value === -Infinity) return { infinity: Math.sign(value) };
  return value instanceof Set || ArrayBuffer.isView(value) ? [...(value as Set<number>)] : value;
}

const fromPlain = (_: string, value: { infinity?: number } | null): unknown =>
  value?.infinity ? value.infinity * Infinity : value;

/** Covers the numbers that a step reads, and not the order of keys, which a database may change. */
const checksumOf = (state: State): string =>
  hashNumbers(
    [state.steps, state.remainder, state.nextId, state.nextJointId, state.rules.resistance.linear, ...state.edited],
    state.rules.forces.flatMap(({ x, y }) => [x, y]),
    NAMES.flatMap((name) => [...state[name]]),
    state.parts.flatMap((part) => (part ? [part.body, ...part.convex] : [])),
    state.joints.flatMap(({ a, b, frame }) => [a, b, ...frame]),
  );

/** @internal */
export function serialise(state: State): SerialisedWorld {
  // What follows from the bodies and the joints is left out.
  const kept = { ...state, parts: undefined, traits: undefined, surfaces: undefined, joined: undefined };
  return JSON.parse(
    JSON.stringify({ format: FORMAT, version: VERSION, checksum: checksumOf(state), ...kept }, toPlain),
  );
}

function restore<Tag>(saved: State<Tag>): State<Tag> {
  const { bodies, rules } = saved;
  const draft = new Draft(
    copyState(saved, {
      settings: emptyState(saved.settings).settings,
      rules: {
        ...rules,
        forces: rules.forces.map(Vector2.from),
        disabled: new Set(rules.disabled),
        [JOINT_SOLVER]: Joints,
      },
      parts: Array(saved.boxes.length / 4).fill(null),
      traits: new Float64Array(bodies.length * Trait.TRAITS),
      surfaces: new Float64Array(0),
      joined: joinedPairs(saved.joints),
      ...Object.fromEntries(NAMES.map((name) => [name, new ARRAYS[name](saved[name])])),
    }),
  );
  bodies.forEach((body, slot) => {
    if (!body) return;
    checkOptions(nameOf(body.blueprint.tag), body.blueprint.options);
    draft.define(slot, body.id, body.blueprint, body.isTransient, body.parts);
  });
  return draft.finish();
}

/** @internal */
export function deserialise<Tag>(data: SerialisedWorld): State<Tag> {
  const owner = 'World.deserialise';
  if (data?.format !== FORMAT)
    refuse(owner, 'this is not a saved world. Pass the object that world.serialise() returned.');
  if (data.version !== VERSION) {
    refuse(
      owner,
      `the world was saved in version ${describe(data.version)}, and this engine reads version ${VERSION}. Load it with the engine that saved it.`,
    );
  }
  try {
    const state = restore<Tag>(JSON.parse(JSON.stringify(data), fromPlain));
    if (checksumOf(state) === data.checksum) return state;
  } catch {
    // Whatever is missing, the advice is the same.
  }
  return refuse(owner, 'the saved world is damaged. Load another copy.');
}
