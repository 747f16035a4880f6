import { Vector2 } from '../../math/vector2.js';
import { nameOf } from '../shared/body-options.js';
import { seal, unseal, type SerialisedWorld } from '../shared/save.js';
import { flatten, tableOf } from '../shared/table.js';
import { Edit } from './edit.js';
import { realign } from './joints/frames.js';
import { joinedPairs } from './joints/records.js';
import { BOX_SIZE, MOTION_SIZE, TRAITS_SIZE } from './layout.js';
import { checkOptions } from './options.js';
import { emptyState } from './settings.js';
import { JointSolver } from './solver/joint-solver.js';
import { withAllPairs } from './solver/sleeping-pairs.js';
import { Workspace } from './solver/workspace.js';
import { copyState, JOINT_SOLVER, type State } from './state.js';

const FORMAT = { format: 'game-canvas/physics', version: 2 };

/** What a save holds: the state, with lists of numbers for its arrays and tables, and without what follows from the rest. */
type Saved<Tag> = Omit<State<Tag>, Numbers> & Record<Numbers, number[]>;
type Numbers = 'motion' | 'boxes' | 'pairedBoxes' | 'pairs' | 'touches' | 'jointImpulses';

const DERIVED = ['parts', 'traits', 'surfaces', 'joined', 'awake', 'transientSlots', 'sleeping'];

/** @internal */
export function serialise(some: State): SerialisedWorld {
  const state = withAllPairs(some);
  return seal('World', FORMAT, {
    ...state,
    ...Object.fromEntries(DERIVED.map((name) => [name, undefined])),
    motion: flatten(state.motion),
    boxes: flatten(state.boxes),
    pairedBoxes: flatten(state.pairedBoxes),
  });
}

/** Version 1 kept three impulses for a joint, and no axis for a distance joint. */
function fromVersion1<Tag>(saved: Saved<Tag>): Saved<Tag> {
  const motion = tableOf(MOTION_SIZE, new Float64Array(saved.motion));
  return {
    ...saved,
    joints: saved.joints.map((joint) => (joint.kind === 'Distance' ? realign(motion, joint) : joint)),
    jointImpulses: saved.joints.flatMap((_, i) => [...saved.jointImpulses.slice(3 * i, 3 * i + 3), 0]),
  };
}

function restore<Tag>(saved: Saved<Tag>): State<Tag> {
  const { bodies, rules } = saved;
  const slots = [...bodies.keys()];
  const empty = emptyState<Tag>(saved.settings);
  const state = copyState(empty, {
    ...saved,
    settings: empty.settings,
    rules: {
      ...rules,
      forces: rules.forces.map(Vector2.from),
      disabled: new Set(rules.disabled),
      [JOINT_SOLVER]: JointSolver,
    },
    motion: tableOf(MOTION_SIZE, new Float64Array(saved.motion)),
    traits: new Float64Array(bodies.length * TRAITS_SIZE),
    awake: new Int32Array(slots),
    transientSlots: slots.filter((slot) => bodies[slot]?.isTransient).sort((a, b) => bodies[a]!.id - bodies[b]!.id),
    parts: Array(saved.boxes.length / BOX_SIZE).fill(null),
    boxes: tableOf(BOX_SIZE, new Float64Array(saved.boxes)),
    pairedBoxes: tableOf(BOX_SIZE, new Float64Array(saved.pairedBoxes)),
    pairs: new Int32Array(saved.pairs),
    touches: new Float32Array(saved.touches),
    jointImpulses: new Float64Array(saved.jointImpulses),
    joined: joinedPairs(saved.joints),
  });
  const edit = new Edit(state, new Workspace());
  bodies.forEach((body, slot) => {
    if (!body) return;
    checkOptions(nameOf(body.blueprint.tag), body.blueprint.options);
    edit.define(slot, body.id, body.blueprint, body.isTransient, body.parts);
  });
  return edit.finish();
}

/** @internal */
export const deserialise = <Tag>(data: SerialisedWorld): State<Tag> =>
  unseal('World', FORMAT, data, (saved: Saved<Tag>, version) => restore(version === 1 ? fromVersion1(saved) : saved));
