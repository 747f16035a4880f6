import { gameError, messageOf } from '../core/error.js';
import { flagKey, rawFlags, toFlagTexts } from '../game/flags/raw-flags.js';
import { readFlags, type FlagTypes } from '../game/flags/read-flags.js';
import { seedFrom } from '../game/seed.js';
import { findDifference } from './compare.js';
import type { RunReport, Verification } from './verification.js';

/** What a server requires of a run, from its launch to its end. What is left out is not checked. */
export interface Conditions {
  /** As the `seed` attribute. */
  readonly seed?: number | string;
  /** As attributes would give them. A declared flag that is not named here must have its default. */
  readonly flags?: Readonly<Record<string, unknown>>;
  /** In game pixels, to the nearest one. */
  readonly viewport?: { readonly width: number; readonly height: number };
  /** False refuses a run that found a save. */
  readonly saves?: boolean;
  /** False refuses a run that the page sent a message to. */
  readonly hostMessages?: boolean;
  /** False refuses a run that heard from a server or a portal. */
  readonly answers?: boolean;
  /** False refuses a run whose rules read a measurement of text from the file. */
  readonly measurements?: boolean;
}

type Run = Verification & RunReport;

/** Says how a run breaks a condition, if it does. */
type Check = (run: Run) => string | false | undefined;

const shown = (value: unknown) => `${JSON.stringify(value)}`.slice(0, 80);
const statesOf = (run: Run) => [{ ...run, time: 0 }, ...run.changes];
const at = ({ time }: { time: number }) => `at ${time.toFixed(2)} seconds`;

function flagsCheck(given: NonNullable<Conditions['flags']>, types: FlagTypes): Check {
  const texts = toFlagTexts(given);
  const values = readFlags(texts, types);
  const declared = Object.keys(types).map(flagKey);
  const others = Object.keys(given).filter((name) => !declared.includes(flagKey(name)));
  return (run) => {
    for (const state of statesOf(run)) {
      const [name, seen, wanted] =
        [
          ...Object.keys(values).map((name) => [name, state.flagValues[name], values[name]]),
          ...others.map((name) => [name, rawFlags(state.flags).get(name), texts[name]]),
        ].find(([, seen, wanted]) => findDifference(seen, wanted) !== undefined) ?? [];
      if (name) return `${name} is ${shown(seen)} ${at(state)}, and must be ${shown(wanted)}`;
    }
    return undefined;
  };
}

function viewportCheck({ width, height }: NonNullable<Conditions['viewport']>): Check {
  if (!(width > 0 && height > 0)) throw new TypeError('give a width and a height');
  return (run) => {
    const fits = (size: Run['viewport']) =>
      Math.abs(size.width - width) <= 0.5 && Math.abs(size.height - height) <= 0.5;
    const state = statesOf(run).find(({ viewport }) => !fits(viewport));
    return (
      state && `it is ${state.viewport.width} × ${state.viewport.height} ${at(state)}, and must be ${width} × ${height}`
    );
  };
}

function unlessAllowed(allowed: unknown, check: Check): Check {
  if (typeof allowed !== 'boolean') throw new TypeError('give true or false');
  return (run) => !allowed && check(run);
}

const CHECKS: { [Name in keyof Conditions]-?: (wanted: NonNullable<Conditions[Name]>, types: FlagTypes) => Check } = {
  seed(wanted) {
    if (!`${wanted}`.trim() || typeof wanted === 'object') throw new TypeError('give a number or some text');
    return ({ seed }) => seed !== seedFrom(`${wanted}`) && `it is ${seed}, and must be ${seedFrom(`${wanted}`)}`;
  },
  flags: flagsCheck,
  viewport: viewportCheck,
  saves: (allowed) =>
    unlessAllowed(allowed, ({ saves: [save] }) => save && `the game found ${shown(save.key)} ${at(save)}`),
  hostMessages: (allowed) =>
    unlessAllowed(allowed, ({ hostMessages: [sent] }) => sent && `the page sent ${shown(sent.name)} ${at(sent)}`),
  answers: (allowed) =>
    unlessAllowed(allowed, ({ answers: [answer] }) => answer && `${answer.event.type} came ${at(answer)}`),
  measurements: (allowed) =>
    unlessAllowed(allowed, ({ measurements }) => {
      if (!measurements) return 'a game built with 0.1.0 does not report them';
      return measurements[0] && `the rules read ${shown(measurements[0].key)} ${at(measurements[0])}`;
    }),
};

/**
 * Gives a function that refuses a run outside the conditions. A condition that is misspelt or has no value throws at
 * once, since passing over it would let any run through.
 */
export function enforcer(conditions: Conditions, types: FlagTypes = {}): (run: Run) => void {
  const checks = Object.entries(conditions).map(([name, wanted]): [string, Check] => {
    try {
      if (!Object.hasOwn(CHECKS, name)) throw new TypeError(`use one of ${Object.keys(CHECKS).join(', ')}`);
      if (wanted == null) throw new TypeError('give it a value, or leave it out');
      return [name, CHECKS[name as keyof Conditions](wanted as never, types)];
    } catch (cause) {
      throw new TypeError(`The condition "${name}" is not valid: ${messageOf(cause)}`, { cause });
    }
  });
  return (run) => {
    for (const [condition, check] of checks) {
      const problem = check(run);
      if (!problem) continue;
      const error = gameError('bad-replay', `the replay breaks the condition "${condition}": ${problem}. Reject it.`);
      throw Object.assign(error, { condition });
    }
  };
}
