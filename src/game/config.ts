import { gameError } from '../core/error.js';
import { RGBA } from '../math/rgba.js';
import type { FlagTexts } from './flags/raw-flags.js';
import { readFlag } from './flags/read-flags.js';
import { number } from './flags/simple-flags.js';

export const FITS = ['contain', 'integer', 'resize'] as const;
export type Fit = (typeof FITS)[number];

/** A game's settings. It gives only those that differ from the defaults. */
export interface GameConfig {
  /** The natural size in CSS pixels, from 1 to 8192. The game sees it divided by `magnification`. Default 550 × 400. */
  readonly width: number;
  readonly height: number;
  /** CSS pixels to a game pixel, from 0.1 to 64. Default 1. */
  readonly magnification: number;
  /** How the game fills an element of another size, unless its `fit` attribute says. Default `contain`. */
  readonly fit?: Fit;
  /**
   * The least that the game must see, in game pixels. The picture is scaled until this just fits, and the viewport then
   * grows to fill the element. It makes `resize` the default `fit`. With `integer`, the scale is rounded down.
   */
  readonly minViewport?: { readonly width: number; readonly height: number };
  /** Behind everything. With an alpha below 1, the page shows through. Default black. */
  readonly clearColor: RGBA;
  /** The most frames a second. Default: as many as the screen shows. */
  readonly frameRateLimit: number;
  /** Whether, while the game has focus, the wheel is the game's alone and does not scroll the page. */
  readonly captureWheel: boolean;
  /**
   * The same for dragging a finger, which is also the game's from the first touch in full screen and wherever the page
   * cannot scroll. With `always`, it is so everywhere.
   */
  readonly captureTouch: boolean | 'always';
  /**
   * Whether, while the game runs and has focus, keys stay away from the page's shortcuts. Tab, Escape, function keys and
   * combinations with Ctrl, Meta or Alt always reach the page.
   */
  readonly captureKeys?: boolean;
  /** Whether the browser's menu stays shut over the game, so that the right button is an ordinary one. */
  readonly captureContextMenu?: boolean;
  /**
   * The size of the drawing buffer, unless the `resolution` attribute says otherwise. `auto`, the default, is the
   * screen's, and less while drawing makes frames late. `screen` is always the screen's. `game` is one buffer pixel to a
   * game pixel, enlarged sharply.
   */
  readonly resolution?: 'auto' | 'screen' | 'game';
  /** Seconds that loading may go without receiving a byte. Default 30. */
  readonly assetTimeout: number;
}

export type GameSize = Pick<GameConfig, 'width' | 'height' | 'magnification' | 'fit' | 'minViewport'>;

export const DEFAULT_SIZE: GameSize = { width: 550, height: 400, magnification: 1 };
export const MAX_SIZE = 8192;

export const completeConfig = (...parts: (Partial<GameConfig> | undefined)[]): GameConfig =>
  Object.assign(
    { ...DEFAULT_SIZE, clearColor: RGBA.Black, frameRateLimit: Infinity, assetTimeout: 30 },
    ...parts.map((part) => Object.fromEntries(Object.entries(part ?? {}).filter(([, value]) => value !== undefined))),
  );

/** The configured size, overridden by flags and checked against the limits. */
export function readSize(configured: GameSize, flags: FlagTexts): GameSize {
  function read(name: 'width' | 'height' | 'magnification', min: number, max: number) {
    const value = readFlag(flags, name, number(configured[name]));
    if (value >= min && value <= max) return value;
    throw gameError('bad-size', `${name}="${value}" is beyond the limits. Use a value from ${min} to ${max}.`);
  }
  return {
    width: read('width', 1, MAX_SIZE),
    height: read('height', 1, MAX_SIZE),
    magnification: read('magnification', 0.1, 64),
    fit: configured.fit,
    minViewport: configured.minViewport,
  };
}
