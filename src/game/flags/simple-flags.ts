import type { FlagType } from './read-flags.js';

/** The least and greatest values allowed. */
export interface FlagRange {
  readonly min?: number;
  readonly max?: number;
}

/** Any text, exactly as given. */
export const string = (fallback = ''): FlagType<string> => ({
  fallback,
  kind: 'string',
  expected: 'text',
  example: fallback,
  parse: (text) => text,
});

function numeric(kind: 'number' | 'integer', fallback: number, range: FlagRange): FlagType<number> {
  const [noun, accepts] = kind === 'number' ? ['a number', Number.isFinite] : ['a whole number', Number.isSafeInteger];
  const { min = -Infinity, max = Infinity } = range;
  const limits = (min > -Infinity ? ` from ${min}` : '') + (max < Infinity ? ` up to ${max}` : '');
  return {
    fallback,
    kind,
    ...range,
    expected: noun + limits,
    example: `${fallback}`,
    parse(text: string) {
      const value = Number(text.trim().replace(/px$/i, '') || NaN);
      return accepts(value) && value >= min && value <= max ? value : undefined;
    },
  };
}

/** A finite number. Spaces around it and a `px` after it are ignored. */
export const number = (fallback = 0, range: FlagRange = {}): FlagType<number> => numeric('number', fallback, range);

/** A whole number. */
export const integer = (fallback = 0, range: FlagRange = {}): FlagType<number> => numeric('integer', fallback, range);

/** True for a bare attribute, `true`, `yes`, `on` and `1`; false for `false`, `no`, `off` and `0`. */
export const boolean = (fallback = false): FlagType<boolean> => ({
  fallback,
  kind: 'boolean',
  expected: 'true or false',
  example: 'true',
  parse: (text) =>
    /^\s*(true|yes|on|1|)\s*$/i.test(text) ? true : /^\s*(false|no|off|0)\s*$/i.test(text) ? false : undefined,
});

/** One of some words, in any case. The first is the default unless another is given. */
export const oneOf = <const Option extends string>(
  options: readonly Option[],
  fallback: NoInfer<Option> = options[0],
): FlagType<Option> => ({
  fallback,
  kind: 'oneOf',
  options,
  expected: `one of ${options.join(', ')}`,
  example: fallback,
  parse: (text) => options.find((option) => option.toLowerCase() === text.trim().toLowerCase()),
});

/** JSON. Anyone can write an attribute, so give `check` if the game relies on the value's shape. */
export const json = <Value>(fallback: Value, check?: (value: unknown) => boolean): FlagType<Value> => ({
  fallback,
  kind: 'json',
  expected: check ? 'JSON of the right shape' : 'JSON',
  example: JSON.stringify(fallback),
  parse(text) {
    try {
      const value: unknown = JSON.parse(text);
      return !check || check(value) ? (value as Value) : undefined;
    } catch {
      return undefined;
    }
  },
});
