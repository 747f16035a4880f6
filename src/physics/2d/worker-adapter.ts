import { Vector2 } from '../../math/vector2.js';
import type { Adapter } from '../worker/protocol.js';
import { Collider, type ColliderData } from './collider.js';
import type { PhysicsEvent } from './events.js';
import { emptyState } from './settings.js';
import type { State } from './state.js';
import { WorldClass } from './world.js';

/** The 2D state is plain data all through, so only transient colliders need packing. */
export const adapter2d: Adapter<State, PhysicsEvent> = {
  empty: () => new WorldClass(emptyState({})),
  pack: (field, items) => (field === 'transients' ? (items as Collider[]).map((item) => item.toData()) : items),
  unpack: (field, packed) =>
    field === 'transients' ? (packed as ColliderData<unknown>[]).map(Collider.fromData) : (packed as unknown[]),
  userValues: ({ rules, bodies }: State) => ({
    rules,
    eventFilters: rules.reports,
    tags: bodies.map((body) => body?.blueprint.tag),
    data: bodies.map((body) => body?.blueprint.options.data),
  }),
  participants: ({ bodies, lost }: State) => [
    ...lost.flatMap(({ a, b }) => [a, b]),
    ...bodies.flatMap((body) => (body ? { id: body.id, tag: body.blueprint.tag } : [])),
  ],
  revive(event: PhysicsEvent): PhysicsEvent {
    if (event.type !== 'JointBreak') {
      return { ...event, points: event.points.map(Vector2.from), normal: Vector2.from(event.normal) };
    }
    const { anchorA, anchorB } = event.joint;
    return { ...event, joint: { ...event.joint, anchorA: Vector2.from(anchorA), anchorB: Vector2.from(anchorB) } };
  },
};
