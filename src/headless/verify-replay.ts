import { gameError } from '../core/error.js';
import { printable } from '../core/printable.js';
import type { GameDefinition } from '../game/definition.js';
import { enforcer, type Conditions } from './conditions.js';
import { confinedTo } from './confined-files.js';
import { assetLoader, folderUrl, type LoadAssets } from './files.js';
import type { HeadlessGame } from './launch.js';
import { observeRun } from './observe-run.js';
import type { RunReport, Verification } from './verification.js';

/** What a run must keep to, where a verification may read, and how long it may take. */
export interface VerifyOptions {
  /** A run outside these is refused with the code `bad-replay`, and the error's `condition` names the one it broke. */
  readonly conditions?: Conditions;
  /** The folder of the assets that are not inlined. Nothing outside it or hidden is read. Default: the current one. */
  readonly baseUrl?: string | URL;
  /** Seconds of real time. `verifyReplay` checks it only between frames. Default 60. */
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
  { baseUrl, timeLimit = 60, conditions = {} }: VerifyOptions = {},
): Promise<Verification & RunReport> {
  if (!game?.definition) throw gameError('not-a-game', 'this is not a game. Use the default export of a game module.');
  const { plugins = [] } = game.definition as { plugins?: { name: string; verify?: Verifier }[] };
  const verify = plugins.find(({ name }) => name === 'replay')?.verify;
  if (!verify) throw gameError('bad-replay', `"${game.name}" records no replays. Add Replay() to its "plugins".`);

  const enforce = enforcer(conditions, game.definition.flags);
  const folder = new URL('.', await folderUrl(baseUrl)).href;
  const { definition, report } = observeRun(game.definition);
  try {
    const played = await verify(definition, file, assetLoader(folder, confinedTo(folder)), timeLimit);
    const result = { ...played, ...report() };
    enforce(result);
    return result;
  } catch (error) {
    // A message may quote the player's text, and is bound for a log or a terminal.
    if (error instanceof Error) {
      const message = printable(error.message);
      Object.assign(error, { stack: error.stack?.replace(error.message, () => message), message });
    }
    throw error;
  }
}
