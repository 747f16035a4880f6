import type { Asset, AssetCollection } from '../../core/asset.js';
import type { Font } from './font-asset.js';

/** A font asset, the name of an installed font, or a list of them in which each backs up those before it. */
export type FontFamily = string | Asset<Font> | readonly (string | Asset<Font>)[];

/** The families that every browser has. */
export const FontFamily = {
  serif: 'serif',
  sansSerif: 'sans-serif',
  monospace: 'monospace',
  cursive: 'cursive',
  fantasy: 'fantasy',
  systemUI: 'system-ui',
} as const;

/** A browser font at one size. */
export interface FontStyle {
  readonly family: FontFamily;
  /** In pixels. */
  readonly size: number;
  /** From 1 to 1000. Normal is 400, and bold is 700. */
  readonly weight: number;
  readonly italic: boolean;
  /** Draws each game pixel fully or not at all. */
  readonly pixelated: boolean;
}

export const DEFAULT_STYLE: FontStyle = {
  family: 'sans-serif',
  size: 16,
  weight: 400,
  italic: false,
  pixelated: false,
};

/** Quotes each name of a list, since a canvas silently ignores a font that it cannot parse. */
const quoted = (names: string): string =>
  /^((sans-)?serif|monospace|cursive|fantasy|system-ui|ui-[a-z-]+)$/.test(names)
    ? names
    : names.includes(',')
      ? `${names.split(',').map((name) => quoted(name.trim()))}`
      : `"${names.replace(/["'\\\p{Cc}]/gu, '')}"`;

/** The style as a CSS font. With `id` for `naming` it is instead a name that is the same with no browser. */
export function describe(style: FontStyle, assets: AssetCollection, naming: keyof Font): string {
  const { family, size, weight, italic } = style;
  if (!(size >= 0 && size < Infinity && weight >= 1 && weight <= 1000)) {
    throw new Error(`a font has size ${size} and weight ${weight}. Use a size in pixels, and a weight from 1 to 1000.`);
  }
  const nameOf = (one: string | Asset<Font>) => (typeof one === 'string' ? quoted(one) : assets.get(one)[naming]);
  const names = Array.isArray(family) ? family.map(nameOf) : nameOf(family as string | Asset<Font>);
  return `${italic ? 'italic ' : ''}${weight} ${size}px ${names},sans-serif`;
}
