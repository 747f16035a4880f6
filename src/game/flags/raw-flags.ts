import { stringify } from '../../core/stringify.js';

/** Flags as text, by the names they were given under. */
export type FlagTexts = Readonly<Record<string, string>>;

/** Every flag as text, declared or not. */
export interface RawFlags {
  readonly all: FlagTexts;
  /** Finds a flag, ignoring case and dashes in its name. */
  get(name: string): string | undefined;
}

/** HTML lower-cases attribute names, so `base-url`, `baseUrl` and `baseurl` must be one flag. */
export const flagKey = (name: string): string => name.replaceAll('-', '').toLowerCase();

/** The name under which a flag was given. Of two spellings, the later wins. */
export const givenName = (texts: FlagTexts, name: string): string | undefined =>
  Object.keys(texts).findLast((given) => flagKey(given) === flagKey(name));

export const rawFlags = (all: FlagTexts): RawFlags => ({
  all,
  get(name) {
    const given = givenName(all, name);
    return given && all[given];
  },
});

/** Flags given by a script, as the text that an attribute would hold. */
export const toFlagTexts = (values: Readonly<Record<string, unknown>>): FlagTexts =>
  Object.fromEntries(
    Object.entries(values)
      .filter(([, value]) => value != null)
      .map(([name, value]) => [
        name,
        typeof value === 'object' && !(value instanceof URL) ? stringify(value) : String(value),
      ]),
  );
