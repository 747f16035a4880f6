import { gameError } from '../../core/error.js';

/** A value as it should appear in a message. */
export function describe(value: unknown): string {
  if (typeof value !== 'object' && typeof value !== 'string') return String(value);
  try {
    return JSON.stringify(value);
  } catch {
    return String(value);
  }
}

/** Throws. `owner` names the thing, as in `Collider "ball"`; `problem` says what was wrong and what to do. */
export function refuse(owner: string, problem: string): never {
  throw gameError('bad-physics', `${owner}: ${problem}`);
}

/** Returns the number if it is good, and otherwise throws an error that names its owner and itself. */
export type Check = (owner: string, name: string, value: number) => number;

/* @__NO_SIDE_EFFECTS__ */
const check =
  (isGood: (value: number) => boolean, wanted: string): Check =>
  (owner, name, value) =>
    typeof value === 'number' && isGood(value) ? value : refuse(owner, `${name} is ${describe(value)}. Use ${wanted}.`);

export const finite = check((value) => Number.isFinite(value), 'a finite number');
export const positive = check((value) => value > 0 && value < Infinity, 'a finite number above 0');
export const notNegative = check((value) => value >= 0 && value < Infinity, 'a finite number, 0 or more');
export const count = check((value) => Number.isInteger(value) && value > 0, 'a whole number above 0');
export const bits = check((value) => Number.isInteger(value), 'a whole number, read as 32 bits');
export const limit = check((value) => value >= 0, 'a number from 0 to Infinity');
export const bound = check((value) => !Number.isNaN(value), 'a number from -Infinity to Infinity');

/** Checks each option that is given and has a check. */
export function checkAll(owner: string, options: object, checks: Readonly<Record<string, Check>>): void {
  for (const name in options) {
    const value = (options as Record<string, number | undefined>)[name];
    if (value !== undefined) checks[name]?.(owner, name, value);
  }
}

/** Checks `x`, `y`, and `z` if there is one. */
export function finiteVector<V extends { x: number; y: number; z?: number }>(owner: string, name: string, v: V): V {
  if (!Number.isFinite(v?.x) || !Number.isFinite(v.y) || !Number.isFinite(v.z ?? 0)) {
    refuse(
      owner,
      `${name} is ${v ? `(${v.x}, ${v.y}${v.z === undefined ? '' : `, ${v.z}`})` : v}. Use finite numbers.`,
    );
  }
  return v;
}

/** Checks a vector that is to be normalised. */
export function checkDirection(owner: string, name: string, v: { x: number; y: number }): void {
  if (!finiteVector(owner, name, v).x && !v.y) refuse(owner, `${name} is (0, 0). Give it a length.`);
}

/** The options without those that are `undefined`, so that spreading them keeps the defaults. */
export function given<Options extends object>(options: Options): Options {
  const kept = {} as Options;
  for (const name in options) if (options[name] !== undefined) kept[name] = options[name];
  return kept;
}
