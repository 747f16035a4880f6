import { checkAll, count, given, notNegative, positive } from '../shared/check.js';
import { tableOf } from '../shared/table.js';
import { BOX_SIZE, COS, MOTION_SIZE, TRAITS_SIZE } from './layout.js';
import type { State, WorldSettings } from './state.js';

const DEFAULTS: WorldSettings = {
  unitsPerMetre: 32,
  sleep: true,
  stepRate: 60,
  substeps: 4,
  maxSteps: 8,
  contactFrequency: 60,
  contactDamping: 10,
  bounceThreshold: 1,
};

const CHECKS = {
  unitsPerMetre: positive,
  stepRate: positive,
  substeps: count,
  maxSteps: count,
  contactFrequency: positive,
  contactDamping: notNegative,
  bounceThreshold: notNegative,
};

export function emptyState<Tag>(settings: Partial<WorldSettings>): State<Tag> {
  checkAll('World', settings, CHECKS);
  const none = new Float64Array(0);
  const motion = new Float64Array(MOTION_SIZE);
  motion[COS] = 1;
  const boxes = tableOf(BOX_SIZE);
  return {
    settings: { ...DEFAULTS, ...given(settings) },
    rules: {
      forces: [],
      fields: [],
      resistance: { linear: 0, angular: 0 },
      materials: [],
      reports: [{}],
      disabled: new Set(),
    },
    steps: 0,
    remainder: 0,
    nextId: 1,
    nextJointId: 1,
    firstUnstepped: 1,
    bodies: [null],
    motion: tableOf(MOTION_SIZE, motion),
    traits: new Float64Array(TRAITS_SIZE),
    awake: new Int32Array(0),
    transientSlots: [],
    parts: [],
    surfaces: none,
    boxes,
    pairs: new Int32Array(0),
    pairedBoxes: boxes,
    touches: new Float32Array(0),
    sleeping: null,
    joints: [],
    jointImpulses: none,
    joined: new Set(),
    edited: [],
    lost: [],
  };
}
