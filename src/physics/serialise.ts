import { Vector2 } from '../math/vector2.js';
import { nameOf } from './collider.js';
import { describe, refuse } from './common/check.js';
import { Draft } from './draft.js';
import { joinedPairs } from './joint-records.js';
import { changeSettings } from './joint.js';
import { checkOptions } from './options.js';
import { emptyState } from './settings.js';
import { Impulse, Motion, Pair, type Rules, type State } from './state.js';

const FORMAT = 'game-canvas/physics';
const VERSION = 1;

/** A world as plain data that JSON and `postMessage` can carry. What else it holds is private to its version. */
export interface SerialisedWorld {
  readonly format: string;
  readonly version: number;
}

const ARRAYS = {
  motion: Float64Array,
  boxes: Float64Array,
  pairedBoxes: Float64Array,
  pairs: Int32Array,
  touches: Float32Array,
  jointImpulses: Float64Array,
};
const NAMES = ['motion', 'boxes', 'pairedBoxes', 'pairs', 'touches', 'jointImpulses'] as const;

/** JSON has no infinity, typed arrays or sets. */
function toPlain(key: string, value: unknown): unknown {
  if (typeof value === 'function' || typeof value === 'symbol' || typeof value === 'bigint') {
    const name = { at: 'a custom force field', preSolve: 'the pre-solve function', filter: 'the filter function' }[key];
    refuse(
      'World.serialise',
      `${name ?? `the ${typeof value} in "${key}"`} is not data. Take it out first, and put it back afterwards.`,
    );
  }
  if (value === Infinity || value === -Infinity) return { infinity: Math.sign(value) };
  return value instanceof Set || ArrayBuffer.isView(value) ? [...(value as Set<number>)] : value;
}

const fromPlain = (_: string, value: { infinity?: number } | null): unknown =>
  value?.infinity ? value.infinity * Infinity : value;

/** @internal */
export function serialise(state: State): SerialisedWorld {
  // What follows from the bodies and the joints is left out.
  const kept = { ...state, parts: state.parts.length, traits: undefined, surfaces: undefined, joined: undefined };
  return JSON.parse(JSON.stringify({ format: FORMAT, version: VERSION, ...kept }, toPlain));
}

function insist(isSound: unknown, what: string): void {
  if (!isSound) throw new Error(`bad ${what}`);
}

const areNumbers = (list: ArrayLike<unknown>, test: (value: number) => boolean = Number.isFinite): boolean =>
  Array.isArray(list) && list.every((value) => typeof value === 'number' && test(value));

function restore<Tag>(saved: Omit<State<Tag>, 'parts'> & { parts: number }): State<Tag> {
  const { steps, remainder, nextId, nextJointId, joints, edited, lost } = saved;
  for (const name of NAMES) insist(areNumbers(saved[name], name.endsWith('oxes') ? () => true : undefined), name);
  insist(
    saved.boxes.length === 4 * saved.parts && saved.motion.length === saved.bodies.length * Motion.MOTION,
    'lengths',
  );
  insist(areNumbers([steps, remainder, nextId, nextJointId]) && !saved.bodies[0], 'counters');
  const { forces, fields, resistance, materials, reports, disabled } = saved.rules;
  insist(areNumbers([resistance.linear, resistance.angular, ...forces.flatMap(({ x, y }) => [x, y])]), 'forces');
  const rules: Rules<Tag> = {
    forces: forces.map(Vector2.from),
    fields: [...fields],
    resistance,
    materials: [...materials],
    reports: [...reports],
    disabled: new Set(disabled),
  };

  const empty = emptyState<Tag>(saved.settings);
  const draft = new Draft({ ...empty, bodies: saved.bodies.map(() => null), parts: Array(saved.parts).fill(null) });
  saved.bodies.forEach((body, slot) => {
    if (!body) return;
    const { id, blueprint, parts, isTransient } = body;
    checkOptions(nameOf(blueprint.tag), blueprint.options);
    insist(
      id < nextId &&
        parts.length === blueprint.pieces.length &&
        parts.every((part) => draft.state.parts[part] === null),
      'collider',
    );
    insist(
      blueprint.pieces.every(
        ({ convex }) => areNumbers(convex) && convex[0] > 0 && convex.length === 2 + 4 * convex[0],
      ),
      'shape',
    );
    draft.define(slot, id, blueprint, isTransient, parts);
  });
  const state = {
    ...draft.finish(),
    rules,
    steps,
    remainder,
    nextId,
    nextJointId,
    joints,
    edited,
    lost,
    joined: joinedPairs(joints),
  };
  for (const name of NAMES) Object.assign(state, { [name]: new ARRAYS[name](saved[name]) });
  // Slots that were emptied may lie beyond the last that was filled.
  const traits = new Float64Array(state.bodies.length * empty.traits.length);
  traits.set(state.traits);

  const { pairs, parts, bodies } = state;
  insist(pairs.length / Pair.PAIR === state.touches.length / Impulse.TOUCH && pairs.length % Pair.PAIR === 0, 'pairs');
  for (let o = 0; o < pairs.length; o += Pair.PAIR) {
    insist(
      [0, 1].every((side) => parts[pairs[o + Pair.PART_A + side]]?.body === pairs[o + Pair.BODY_A + side]),
      'pair',
    );
  }
  insist(
    parts.every((part, slot) => part || state.boxes[4 * slot] === Infinity),
    'boxes',
  );
  insist(edited.every((slot) => bodies[slot]) && lost.every(({ a, b }) => a.id && b.id), 'edits');
  insist(state.jointImpulses.length === 3 * joints.length, 'joints');
  for (const { kind, a, b, frame, settings } of joints) {
    changeSettings(kind, {}, settings);
    insist([a, b].every((slot) => slot === 0 || bodies[slot]) && areNumbers(frame) && frame.length === 7, 'joint');
  }
  return { ...state, traits };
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
    return restore(JSON.parse(JSON.stringify(data), fromPlain));
  } catch (error) {
    return refuse(owner, `the saved world is damaged (${(error as Error).message}). Load another copy.`);
  }
}
