import { bits } from './check.js';

/** Two things meet only if the `group` of each shares a bit with the `mask` of the other. */
export interface GroupFilter {
  /** The groups that it belongs to, as bits. 1 by default. */
  readonly group?: number;
  /** The groups that it meets, as bits. All by default. */
  readonly mask?: number;
}

export const FILTER_CHECKS = { group: bits, mask: bits };

export const groupsMeet = (a: GroupFilter, b: GroupFilter): boolean =>
  ((a.group ?? 1) & (b.mask ?? -1)) !== 0 && ((b.group ?? 1) & (a.mask ?? -1)) !== 0;

/** One tag, any of several, or (left out) any at all. */
export type TagMatch<Tag> = Tag | readonly Tag[] | undefined;

export const matchesTag = <Tag>(match: TagMatch<Tag>, tag: Tag): boolean =>
  match === undefined || match === tag || (Array.isArray(match) && match.includes(tag));

/** One number for two ids below 2²⁶, in either order. */
export const pairKey = (a: number, b: number): number => Math.min(a, b) * 0x4000000 + Math.max(a, b);

/** Whether any filter of contact events asks for those that go on. */
export const reportsOngoing = (filters: readonly { readonly phases?: readonly string[] }[]): boolean =>
  filters.some(({ phases }) => phases?.includes('ongoing'));
