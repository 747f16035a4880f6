import { gameError } from '../core/error.js';
import { readSize, type GameSize } from '../game/config.js';
import type { GameDefinition } from '../game/definition.js';
import type { Engine } from '../game/engine.js';
import { fitOf } from '../game/fit.js';
import { rawFlags, toFlagTexts } from '../game/flags/raw-flags.js';
import { seedFrom } from '../game/seed.js';
import { writeRecord } from '../platform/storage/answer.js';
import { AssetSet } from './asset-set.js';
import { assetLoader, folderUrl } from './files.js';
import { HeadlessRun } from './headless-run.js';
import { advance, type Rig } from './moment.js';
import { checkedStart, throwImpurity } from './purity.js';

/** What `defineGame` returns, from source or from a built module. */
export interface HeadlessGame<Model = unknown, ViewModel = unknown> {
  readonly name: string;
  readonly types?: { readonly model: Model; readonly viewModel: ViewModel };
  /** @internal */
  readonly definition: GameDefinition;
  /** @internal */
  readonly engine: Engine;
}

/** What a page and a browser would otherwise decide. */
export interface LaunchOptions {
  /** As the element's attributes would give them, `width`, `height` and `magnification` included. */
  readonly flags?: Readonly<Record<string, unknown>>;
  /** As the `seed` attribute. Default 0, so that a test runs the same way every time. */
  readonly seed?: number | string;
  /** Frames in a second of game time, 10 or more. Default 60. */
  readonly frameRate?: number;
  /** The folder, by path or address, against which relative assets resolve. Default: the current one. */
  readonly baseUrl?: string | URL;
  /** What `Store.Load` finds, by key, each at version 1. */
  readonly saves?: Readonly<Record<string, unknown>>;
  readonly reducedMotion?: boolean;
  /** Runs each frame twice, and throws if the results differ or a model was changed in place. */
  readonly checkPurity?: boolean;
  /** What answers `Portal` commands. Default: the locale `en`, and no rewarded ads. */
  readonly portal?: { readonly locale?: string; readonly rewardedAd?: (name: string) => boolean };
}

/** What the game would see in an element of its natural size, on a screen with one pixel to a CSS pixel. */
function viewportOf(size: GameSize, fit: string = fitOf(size)) {
  const { width, height, minViewport } = size;
  let { magnification } = size;
  if (minViewport && fit !== 'contain') {
    const most = Math.min(width / minViewport.width, height / minViewport.height);
    magnification = (fit === 'integer' && Math.floor(most)) || most;
  }
  return { width: width / magnification, height: height / magnification };
}

/** Boots a game, loads its assets and runs its first frame, with no browser. Rejects as the element's `launch` does. */
export async function launch<Model, ViewModel>(
  source: HeadlessGame<Model, ViewModel>,
  options: LaunchOptions = {},
): Promise<HeadlessRun<Model, ViewModel>> {
  const { frameRate = 60, reducedMotion = false } = options;
  if (!source?.engine) throw gameError('not-a-game', 'launch needs a game: the default export of a game module.');
  if (!(frameRate >= 10 && frameRate < Infinity)) {
    throw new RangeError(`frameRate is ${frameRate}, but no frame lasts over 0.1 seconds. Use 10 or more.`);
  }
  const { engine, definition } = source;
  const [bootGame, startGame] = engine;
  const flags = { ...toFlagTexts(options.flags ?? {}), ...toFlagTexts({ seed: options.seed }) };
  const game = bootGame(definition, flags);
  const viewport = viewportOf(readSize(game.config, flags), rawFlags(flags).get('fit'));

  const load = assetLoader(await folderUrl(options.baseUrl ?? rawFlags(flags).get('base-url')));
  const assets = new AssetSet(await load(game.assets));
  const rig: Rig = {
    engine,
    game,
    load,
    portal: options.portal,
    checkPurity: options.checkPurity,
    delta: 1 / frameRate,
    measure: (_key, compute) => compute(),
  };
  const seed = seedFrom(rawFlags(flags).get('seed') || '0');
  const start = () => startGame(game, { seed, flags, ...viewport, reducedMotion }, { assets, measure: rig.measure });
  const state = options.checkPurity ? checkedStart(start, start, throwImpurity) : start();
  const saves = new Map(Object.entries(options.saves ?? {}).map(([key, value]) => [key, writeRecord(value)]));
  return new HeadlessRun(advance({ rig, state, assets, saves, loading: [], replies: [] }, [], 0));
}
