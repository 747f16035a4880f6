import { isRecord } from '../../core/plain-data.js';

/** A `Component`, known by its members so that the overlay does not carry the UI. */
interface Kept {
  readonly data: { readonly id?: string };
  readonly memory: unknown;
}

const isComponent = (value: unknown): value is Kept => typeof value === 'object' && !!value && 'tookEvent' in value;

const DEEPEST = 6;

/**
 * A component in a model is both code (labels, handlers) and state (focus, values). This gives each one in `latest`
 * the code of its successor in `after`, the new build's first model, provided that it is still the component that
 * stood at its place in `before`, the old build's.
 */
export function renewComponents<State>(latest: State, before: unknown, after: unknown, depth = 0): State {
  if (isComponent(latest)) {
    if (!isComponent(before) || !isComponent(after)) return latest;
    const isSame = latest.data === before.data || (latest.data.id !== undefined && latest.data.id === before.data.id);
    return isSame ? Reflect.construct(after.constructor, [after.data, latest.memory]) : latest;
  }
  if (depth === DEEPEST || !(isRecord(latest) || Array.isArray(latest))) return latest;
  const at = (holder: unknown, key: string) => (holder as Record<string, unknown> | undefined)?.[key];
  const changes = Object.keys(before ?? {})
    .map((key) => [key, renewComponents(at(latest, key), at(before, key), at(after, key), depth + 1)] as const)
    .filter(([key, value]) => !Object.is(value, at(latest, key)));
  if (changes.length === 0) return latest;
  return Object.assign(Array.isArray(latest) ? [...latest] : { ...latest }, Object.fromEntries(changes)) as State;
}
