import { gameError, type ErrorCode } from '../../core/error.js';
import { flagKey, givenName, type FlagTexts } from './raw-flags.js';

/** How to read one flag. Make one with `Flag.number` and the like, or write your own. */
export interface FlagType<Value> {
  /** The value when the flag is absent. */
  readonly fallback: Value;
  /** Completes "… is not", as in "a whole number". */
  readonly expected: string;
  /** Text that would be accepted. */
  readonly example: string;
  /** Which of the `Flag` functions made it, for tools that show flags as a form. */
  readonly kind?: 'string' | 'number' | 'integer' | 'boolean' | 'oneOf' | 'color' | 'json';
  readonly min?: number;
  readonly max?: number;
  /** The only values allowed, where there is such a list. */
  readonly options?: readonly string[];
  /** The value, or undefined if the text is not one. */
  parse(text: string): Value | undefined;
}

export type FlagTypes = Readonly<Record<string, FlagType<unknown>>>;

/** The values that a game's `flags` describe. */
export type FlagValues<Types extends FlagTypes> = string extends keyof Types
  ? unknown
  : { readonly [Name in keyof Types]: Types[Name]['fallback'] };

export function readFlag<Value>(
  texts: FlagTexts,
  name: string,
  type: FlagType<Value>,
  code: ErrorCode = 'bad-flag',
): Value {
  const given = givenName(texts, name);
  if (!given) return type.fallback;
  // In HTML, muted="muted" is the bare attribute, and many templates write it so.
  const value = type.parse(type.kind === 'boolean' && flagKey(texts[given]) === flagKey(given) ? '' : texts[given]);
  if (value !== undefined) return value;
  const problem = `${given}="${texts[given].slice(0, 80)}" is not ${type.expected}`;
  throw gameError(code, `${problem}. Use a value such as ${given}="${type.example}".`);
}

export const readFlags = (texts: FlagTexts, types: FlagTypes = {}): Record<string, unknown> =>
  Object.fromEntries(Object.entries(types).map(([name, type]) => [name, readFlag(texts, name, type)]));
