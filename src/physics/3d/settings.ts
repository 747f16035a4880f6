import { checkAll, count, given, positive } from '../shared/check.js';
import { tableOf } from '../shared/table.js';
import { JOINT_SIZE, MOTION_SIZE, type State, type WorldSettings } from './state.js';

export function emptyState<Tag>(settings: Partial<WorldSettings>): State<Tag> {
  checkAll('World', settings, { unitsPerMetre: positive, stepRate: positive, substeps: count, maxSteps: count });
  const none = new Float64Array(0);
  return {
    settings: { unitsPerMetre: 1, sleep: true, stepRate: 60, substeps: 4, maxSteps: 8, ...given(settings) },
    forces: [],
    fields: [],
    resistance: { linear: 0, angular: 0 },
    contactMaterials: [],
    eventFilters: [{}],
    disabled: [],
    ids: [],
    blueprints: [],
    motion: tableOf(MOTION_SIZE),
    nextId: 1,
    nextJointId: 1,
    joints: [],
    jointImpulses: tableOf(JOINT_SIZE),
    contacts: none,
    meetings: new Map(),
    sleeping: [],
    steps: 0,
    remainder: 0,
  };
}
