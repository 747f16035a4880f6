import { Rectangle } from '../math/rectangle.js';
import { RGBA } from '../math/rgba.js';
import { Point } from '../math/vector2.js';

// Saves and replays hold JSON. What JSON would lose is written as {"$": [kind, ...contents]}.

export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json };

/** The deepest nesting allowed. It also stops the recursion on a cyclic value. */
const MAX_DEPTH = 64;

const sameClass = (value: object, sample: object) => Object.getPrototypeOf(value) === Object.getPrototypeOf(sample);

export const isPoint = (value: unknown): value is Point => !!value && sameClass(value, Point.zero);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && !!value && [null, Object.prototype].includes(Object.getPrototypeOf(value));

function kindOf(value: unknown): [string, ...unknown[]] {
  if (value === undefined) return ['undefined'];
  if (typeof value === 'number') return ['number', Object.is(value, -0) ? '-0' : `${value}`];
  if (isPoint(value)) return ['Point', value.x, value.y];
  if (sameClass(value!, Rectangle(0, 0, 0, 0))) {
    const { x, y, width, height } = value as Rectangle;
    return ['Rectangle', x, y, width, height];
  }
  if (sameClass(value!, RGBA.Black)) {
    const { r, g, b, a } = value as RGBA;
    return ['RGBA', r, g, b, a];
  }
  if (value instanceof Uint8Array) return ['bytes', btoa([...value].map((byte) => String.fromCharCode(byte)).join(''))];
  if (value instanceof Map) return ['Map', [...value]];
  if (value instanceof Set) return ['Set', [...value]];
  if (value instanceof Date) return ['Date', +value];
  if (isRecord(value)) return ['object', Object.entries(value)];
  const what = typeof value === 'object' ? 'an instance of a class' : `a ${typeof value}`;
  throw new TypeError(`${what} is not plain data`);
}

/** Throws for what could not come back as it was. `replace` may write any part in its own way. */
export function toJson(root: unknown, replace?: (value: unknown) => Json | undefined): Json {
  function write(value: unknown, depth: number): Json {
    if (depth > MAX_DEPTH) throw new TypeError(`it contains itself, or is nested over ${MAX_DEPTH} deep`);
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
    if (Number.isFinite(value) && !Object.is(value, -0)) return value as number;
    const inner = (part: unknown) => write(part, depth + 1);
    if (Array.isArray(value)) return [...value].map(inner);
    if (isRecord(value) && !('$' in value)) return mapValues(value, inner);
    return replace?.(value) ?? { $: kindOf(value).map(inner) };
  }
  return write(root, 0);
}

const mapValues = <From, To>(record: Record<string, From>, change: (value: From) => To) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));

function number(value: unknown): number {
  if (typeof value === 'number') return value;
  throw new TypeError('a number is missing');
}

function revive([kind, first, ...rest]: unknown[]): unknown {
  switch (kind) {
    case 'undefined':
      return undefined;
    case 'number':
      return Number(first);
    case 'Point':
      return Point(number(first), number(rest[0]));
    case 'Rectangle':
      return Rectangle(number(first), number(rest[0]), number(rest[1]), number(rest[2]));
    case 'RGBA':
      return RGBA(number(first), number(rest[0]), number(rest[1]), number(rest[2]));
    case 'bytes':
      return Uint8Array.from(atob(first as string), (letter) => letter.charCodeAt(0));
    case 'Map':
      return new Map(first as []);
    case 'Set':
      return new Set(first as []);
    case 'Date':
      return new Date(number(first));
    case 'object':
      return Object.fromEntries(first as []);
    default:
      throw new TypeError('a value is of an unknown kind');
  }
}

/** Undoes `toJson`, and throws for what it could not have written. `replaced` gives the value of each `{"$": 0}`. */
export function fromJson(root: Json, replaced?: () => unknown): unknown {
  function read(json: Json, depth: number): unknown {
    if (depth > MAX_DEPTH) throw new TypeError(`a value is nested over ${MAX_DEPTH} deep`);
    if (typeof json !== 'object' || !json) return json;
    const inner = (part: Json) => read(part, depth + 1);
    if (Array.isArray(json)) return json.map(inner);
    if (!('$' in json)) return mapValues(json as Record<string, Json>, inner);
    return json.$ === 0 && replaced ? replaced() : revive(Array.isArray(json.$) ? json.$.map(inner) : []);
  }
  return read(root, 0);
}
