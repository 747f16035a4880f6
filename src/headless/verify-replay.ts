import { gameError } from '../core/error.js';
import type { GameDefinition } from '../game/definition.js';
import { assetLoader, folderUrl, readFile, type LoadAssets } from './files.js';
import type { GameMessage } from './headless-run.js';
import type { HeadlessGame } from './launch.js';

/** What a replay turned out to hold. The player chose all of it but `messages`, so check what you rely on. */
export interface Verification {
  readonly game: string;
  readonly version: string;
  readonly seed: number;
  /** The flags at the launch. `inputs.FlagsChanged` counts later changes. */
  readonly flags: Readonly<Record<string, string>>;
  readonly frames: number;
  /** Of game time. */
  readonly seconds: number;
  /** How many events of each type came from outside. */
  readonly inputs: Readonly<Record<string, number>>;
  /** What the game sent to the page in this run through the replay, and at what game time. */
  readonly messages: readonly (GameMessage & { readonly time: number })[];
  /** False if the recorded run sent other messages: the game, or its arithmetic, is not the same here as there. */
  readonly matches: boolean;
}

/** Where a verification may read, and how long it may take. */
export interface VerifyOptions {
  /** The folder of the assets that are not inlined. Nothing outside it is read. Default: the current one. */
  readonly baseUrl?: string | URL;
  /** Seconds of real time, checked between frames. Default 60. */
  readonly timeLimit?: number;
}

/** @internal What the `Replay` plugin offers. The caller may be of another engine, so this is only ever added to. */
export type Verifier = (
  definition: GameDefinition,
  file: Uint8Array | ArrayBuffer | Blob,
  load: LoadAssets,
  timeLimit: number,
) => Promise<Verification>;

/** Runs a game through a replay, and tells what it sent to the page. A file is refused with the code `bad-replay`. */
export async function verifyReplay(
  game: HeadlessGame,
  file: Uint8Array | ArrayBuffer | Blob,
  { baseUrl, timeLimit = 60 }: VerifyOptions = {},
): Promise<Verification> {
  if (!game?.definition) throw gameError('not-a-game', 'this is not a game. Use the default export of a game module.');
  const { plugins = [] } = game.definition as { plugins?: { name: string; verify?: Verifier }[] };
  const verify = plugins.find(({ name }) => name === 'replay')?.verify;
  if (!verify) throw gameError('bad-replay', `"${game.name}" records no replays. Add Replay() to its "plugins".`);

  // A replay's flags may name the assets that a game asks for.
  const folder = new URL('.', await folderUrl(baseUrl)).href;
  const load = assetLoader(folder, async (url) => {
    if (url.startsWith(folder)) return readFile(url);
    throw gameError('asset-failed', `${url} is outside ${folder}, where a replay's assets must be. Put it there.`);
  });
  return verify(game.definition, file, load, timeLimit);
}
