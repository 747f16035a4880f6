import { describe, refuse } from '../shared/check.js';
import type { Adapter, Steppable } from './protocol.js';

const NAMES: Readonly<Record<string, string>> = {
  at: 'ForceField.Custom',
  filter: 'withFilter',
  preSolve: 'withPreSolve',
};

/** The name of the first property, at any depth, that holds a function or a symbol. */
function findFunction(value: unknown, name: string, seen: Set<unknown>): string | undefined {
  if (typeof value === 'function' || typeof value === 'symbol') return name;
  if (typeof value !== 'object' || !value || seen.has(value)) return undefined;
  seen.add(value);
  for (const [key, inner] of Object.entries(value)) {
    const found = findFunction(inner, key, seen);
    if (found) return found;
  }
  return undefined;
}

/** Tags are matched by identity, which an object loses each time that it crosses. */
export function refuseObjectTag(where: string, tag: unknown): void {
  if (Object(tag) !== tag && typeof tag !== 'symbol') return;
  const kind = typeof tag === 'object' ? `the object ${describe(tag)}` : `a ${typeof tag}`;
  refuse('WorkerWorld', `a tag ${where} is ${kind}, which a worker cannot match. Use a string or a number.`);
}

/** Throws if a world holds something that cannot cross to a worker. */
export function refuseFunctions(world: Steppable, adapter: Adapter): void {
  const { rules, eventFilters, tags, data } = adapter.userValues(world.state);
  const seen = new Set();
  const inRules = findFunction(rules, 'rules', seen);
  if (inRules) {
    const problem = `${NAMES[inRules] ?? `"${inRules}"`} holds a function, which cannot cross to a worker.`;
    refuse(
      'WorkerWorld',
      `${problem} Use groups, masks and the built-in fields, or keep this world on the main thread.`,
    );
  }
  for (const tag of eventFilters.flatMap(({ a, b }) => [a, b].flat())) refuseObjectTag('in withContactEvents', tag);
  for (const [name, values] of Object.entries({ tag: tags, data })) {
    for (const value of values) {
      const found = findFunction(value, name, seen);
      if (!found) continue;
      const where = found === name ? `a collider's ${name}` : `"${found}" in a collider's ${name}`;
      refuse('WorkerWorld', `${where} is a function or a symbol, which cannot cross to a worker. Use plain data.`);
    }
  }
}
