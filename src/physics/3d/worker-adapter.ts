import type { Adapter } from '../worker/protocol.js';
import type { Blueprint } from './blueprint.js';
import type { ColliderContact, PhysicsEvent } from './events.js';
import { readBlueprints, writeBlueprints, type BlueprintsData } from './serialise.js';
import { emptyState } from './settings.js';
import type { SleepingIsland, State } from './state.js';
import { Vector3 } from './vector3.js';
import { WorldClass } from './world.js';

/** How the 3D world crosses to a worker. Only its shapes need their methods back there. */
export const adapter3d: Adapter<State, PhysicsEvent> = {
  empty: () => new WorldClass(emptyState({})),
  pack: (field, items) => (field === 'blueprints' ? writeBlueprints(items as Blueprint[]) : items),
  unpack: (field, packed) =>
    field === 'blueprints' ? readBlueprints(packed as BlueprintsData<unknown>) : (packed as unknown[]),
  userValues: ({ filter, fields, eventFilters, blueprints }: State) => ({
    rules: { filter, fields, eventFilters },
    eventFilters,
    tags: blueprints.map(({ tag }) => tag),
    data: blueprints.map(({ options }) => options.data),
  }),
  participants: ({ ids, blueprints, meetings, sleeping }: State) => [
    ...[meetings, ...sleeping.map((island) => island.meetings)].flatMap((some) =>
      [...some.values()].flatMap(({ a, b }) => [a, b]),
    ),
    ...blueprints.map(({ tag }, index) => ({ id: ids[index], tag })),
  ],
  rememberedPairs: ({ meetings, sleeping }) => [
    ...(meetings && 'set' in meetings ? meetings.set.map(([, pair]) => pair as ColliderContact<unknown>) : []),
    ...(sleeping && 'added' in sleeping ? (sleeping.added as SleepingIsland[]) : []).flatMap((island) => [
      ...island.meetings.values(),
    ]),
  ],
  revive: (event: PhysicsEvent): PhysicsEvent => ({
    ...event,
    points: event.points.map(Vector3.from),
    normal: Vector3.from(event.normal),
  }),
};
