import { Vector2 } from '../../math/vector2.js';
import { nameOf } from '../shared/body-options.js';
import { seal, unseal, type SerialisedWorld } from '../shared/save.js';
import { Edit } from './edit.js';
import { joinedPairs } from './joint-records.js';
import { TRAITS_SIZE } from './layout.js';
import { checkOptions } from './options.js';
import { emptyState } from './settings.js';
import { JointSolver } from './solver/joint-solver.js';
import { copyState, JOINT_SOLVER, type State } from './state.js';

const FORMAT = { format: 'game-canvas/physics', version: 1 };

const ARRAYS = {
  motion: Float64Array,
  boxes: Float64Array,
  pairedBoxes: Float64Array,
  pairs: Int32Array,
  touches: Float32Array,
  jointImpulses: Float64Array,
};
const NAMES = /* @__PURE__ */ Object.keys(ARRAYS) as (keyof typeof ARRAYS)[];

/** @internal */
export function serialise(state: State): SerialisedWorld {
  // What follows from the bodies and the joints is left out.
  return seal(FORMAT, { ...state, parts: undefined, traits: undefined, surfaces: undefined, joined: undefined });
}

function restore<Tag>(saved: State<Tag>): State<Tag> {
  const { bodies, rules } = saved;
  const edit = new Edit(
    copyState(saved, {
      settings: emptyState(saved.settings).settings,
      rules: {
        ...rules,
        forces: rules.forces.map(Vector2.from),
        disabled: new Set(rules.disabled),
        [JOINT_SOLVER]: JointSolver,
      },
      parts: Array(saved.boxes.length / 4).fill(null),
      traits: new Float64Array(bodies.length * TRAITS_SIZE),
      surfaces: new Float64Array(0),
      joined: joinedPairs(saved.joints),
      ...Object.fromEntries(NAMES.map((name) => [name, new ARRAYS[name](saved[name])])),
    }),
  );
  bodies.forEach((body, slot) => {
    if (!body) return;
    checkOptions(nameOf(body.blueprint.tag), body.blueprint.options);
    edit.define(slot, body.id, body.blueprint, body.isTransient, body.parts);
  });
  return edit.finish();
}

/** @internal */
export const deserialise = <Tag>(data: SerialisedWorld): State<Tag> => unseal(FORMAT, data, restore<Tag>);
