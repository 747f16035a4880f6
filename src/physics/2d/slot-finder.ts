import { describe, refuse } from '../shared/check.js';
import type { ColliderRef } from '../shared/joint-settings.js';
import type { State } from './state.js';

/** A function from a reference to the slot of its collider, which refuses one that is missing or ambiguous. */
export function slotFinder<Tag>({ bodies }: State<Tag>): (owner: string, ref: ColliderRef<Tag>) => number {
  const byId = new Map<unknown, number>();
  const byTag = new Map<unknown, number>();
  bodies.forEach((body, slot) => {
    if (!body || body.isTransient) return;
    byId.set(body.id, slot);
    byTag.set(body.blueprint.tag, byTag.has(body.blueprint.tag) ? -1 : slot);
  });
  return (owner, ref) => {
    const { id, tag = ref } = (ref ?? {}) as { id?: number; tag?: Tag };
    // A collider that was never read from the world has no id, and is known by its tag.
    const slot = byTag.get(ref) ?? (id === 0 ? byTag.get(tag) : byId.get(id));
    if (slot === undefined) refuse(owner, `there is no collider ${describe(tag)} in the world. Add it first.`);
    if (slot < 0) refuse(owner, `several colliders are tagged ${describe(tag)}. Pass one of them, or its { id }.`);
    return slot;
  };
}
