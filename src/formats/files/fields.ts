import { gameError } from '../../core/error.js';
import { MAX_DEPTH } from './limits.js';

/** Shows a value from a file in a message, cut short if it is long. */
export function show(value: unknown): string {
  if (typeof value === 'object' && value) return Array.isArray(value) ? 'a list' : 'an object';
  const text = String(value).replace(/^(.{60})[^]+/s, '$1…');
  return typeof value === 'string' ? `"${text}"` : text;
}

/** A message about a place in a file. `place` may be empty. */
export const located = (file: string, place: string, cause: string): string =>
  `${file}${place && `, ${place}`}: ${cause}`;

/** The error for a file that cannot be used. */
export const invalid = (file: string, place: string, cause: string) =>
  gameError('asset-invalid', located(file, place, cause));

/** The line, from 1, that holds the character at `offset`. */
export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split(/\r\n?|\n/).length;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/**
 * One object of a file, read with checks. A getter without a fallback requires its field, and every failure names the
 * file and the place. This class reads JSON. `XmlFields` gives an element the same face, so one reader serves both.
 */
export class Fields {
  /** The element's name. JSON has none. */
  readonly tag: string = '';

  constructor(
    readonly file: string,
    readonly values: Readonly<Record<string, unknown>>,
    private readonly path = '',
    protected readonly depth = 0,
  ) {
    if (depth > MAX_DEPTH) throw invalid(file, path.slice(0, 60), `it is nested more than ${MAX_DEPTH} levels deep.`);
  }

  get place(): string {
    return this.path;
  }

  /** The text inside the element. JSON has none. */
  get text(): string {
    return '';
  }

  fail(cause: string): never {
    throw invalid(this.file, this.place, cause);
  }

  /** The names of all its fields, and in XML of its children. */
  names(): string[] {
    return Object.keys(this.values);
  }

  has(name: string): boolean {
    return this.values[name] !== undefined && this.values[name] !== null;
  }

  string(name: string, fallback?: string): string {
    const value = this.values[name] ?? fallback;
    return typeof value === 'string' ? value : this.expected(name, 'text');
  }

  /** A finite number, which may be written as text. */
  number(name: string, fallback?: number, min = -Infinity, max = Infinity): number {
    const value = this.values[name] ?? fallback;
    const number = typeof value === 'string' && value.trim() ? Number(value) : value;
    if (typeof number !== 'number' || !Number.isFinite(number)) return this.expected(name, 'a number');
    if (number < min) return this.expected(name, `at least ${min}`);
    return number > max ? this.expected(name, `at most ${max}`) : number;
  }

  integer(name: string, fallback?: number, min?: number, max?: number): number {
    const number = this.number(name, fallback, min, max);
    return Number.isInteger(number) ? number : this.expected(name, 'a whole number');
  }

  /** `true` or `false`, which may be written as text or as 1 or 0. */
  boolean(name: string, fallback?: boolean): boolean {
    const value = this.values[name] ?? fallback;
    if ([true, 'true', 1, '1'].includes(value as string)) return true;
    return [false, 'false', 0, '0'].includes(value as string) ? false : this.expected(name, 'true or false');
  }

  choice<const Choice extends string>(name: string, choices: readonly Choice[], fallback?: Choice): Choice {
    const value = (this.values[name] ?? fallback) as Choice;
    return choices.includes(value) ? value : this.expected(name, `one of ${choices.map(show).join(', ')}`);
  }

  /** The object or first element of that name, if there is one. */
  optional(name: string): Fields | undefined {
    return this.has(name) ? this.inner(this.values[name], name) : undefined;
  }

  child(name: string): Fields {
    return this.optional(name) ?? this.fail(`"${name}" is missing.`);
  }

  /** The objects of the list `name`, which may be absent. In XML, the children with any of `tags`, or else `name`. */
  list(name: string, ..._tags: string[]): Fields[] {
    return this.array(name).map((item, index) => this.inner(item, `${name}[${index}]`));
  }

  /** The objects inside the object `name`, each with its key. */
  members(name: string): [string, Fields][] {
    const owner = this.child(name);
    return owner.names().map((key) => [key, owner.child(key)]);
  }

  /** The unchecked items of a list, which may be absent. */
  array(name: string): unknown[] {
    const items = this.values[name] ?? [];
    return Array.isArray(items) ? items : this.expected(name, 'a list');
  }

  expected(name: string, wanted: string): never {
    if (!this.has(name)) this.fail(`"${name}" is missing. It must be ${wanted}.`);
    this.fail(`"${name}" is ${show(this.values[name])}, but must be ${wanted}.`);
  }

  protected inner(value: unknown, name: string): Fields {
    if (!isRecord(value)) this.fail(`"${name}" is ${show(value)}, but must be an object.`);
    return new Fields(this.file, value, this.path ? `${this.path}.${name}` : name, this.depth + 1);
  }
}
