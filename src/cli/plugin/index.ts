import type { Plugin } from 'rollup';
import { assets } from './assets.js';
import { buildStamp } from './build-stamp.js';
import { engine } from './engine.js';
import { exactMath } from './exact-math.js';
import { glsl } from './glsl.js';
import { oggWarning } from './ogg-warning.js';
import { registration } from './registration.js';
import { sources } from './sources.js';

/** The options of the `gameCanvas` plugin. */
export interface GameCanvasOptions {
  /** Paths of modules whose default export is a game. Loading one then defines the element and registers the game. */
  readonly games?: readonly string[];
  /** An asset of more bytes than this is written beside the module. By default, every asset goes inside. */
  readonly inlineLimit?: number;
  /** Gives each of `games` the debug overlay. */
  readonly debug?: boolean;
  /** Whether `Math.sin`, its family and `**` become `ExactMath`. By default they do in a build that uses `Replay`. */
  readonly exactMath?: boolean;
}

/** The steps of `game-canvas build`, for rollup or Vite: TypeScript, `.glsl` imports, assets and registration. */
export const gameCanvas = ({
  games = [],
  inlineLimit,
  debug = false,
  exactMath: isExact,
}: GameCanvasOptions = {}): Plugin[] => [
  registration(games, debug),
  engine(),
  glsl(),
  sources(),
  oggWarning(),
  assets(inlineLimit),
  exactMath(isExact),
  buildStamp(),
];
