import { existsSync, openAsBlob, realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { messageOf } from '../../core/error.js';
import type { HeadlessGame } from '../../headless/launch.js';
import { verifyReplay, type Verification } from '../../headless/verify-replay.js';
import { UsageError, defineCommand } from '../command.js';
import { isFile } from '../files.js';
import { importModule } from '../import-module.js';
import { shown } from '../text.js';

async function importGame(file: string): Promise<HeadlessGame> {
  try {
    return (await importModule(file)).default as HeadlessGame;
  } catch (cause) {
    const advice = 'Give the module that "game-canvas build" wrote, and then the replay.';
    throw new Error(`Cannot run ${shown(resolve(file))} (${messageOf(cause)}). ${advice}`, { cause });
  }
}

// As JSON, a player's text cannot pass for a line of the report or for a terminal's control codes.
const json = (value: unknown, indent?: number) =>
  JSON.stringify(value, (_, part: unknown) => (typeof part === 'bigint' ? `${part}` : part), indent);

function report({ game, version, seed, flags, frames, seconds, inputs, messages }: Verification): string {
  const counts = Object.entries(inputs).map(([type, count]) => `${count} ${type}`);
  return [
    `Game      ${game}${version && `, version ${version}`}`,
    `Length    ${seconds.toFixed(1)} seconds, ${frames} frames`,
    `Seed      ${seed}`,
    `Flags     ${json(flags)}`,
    `Inputs    ${counts.join(', ') || 'none'}`,
    `Messages  ${messages.length}`,
    ...messages.map(({ time, name, data }) =>
      `${time.toFixed(2).padStart(9)} ${json(name)} ${json(data) ?? ''}`.trimEnd(),
    ),
  ].join('\n');
}

export const verify = defineCommand({
  name: 'verify',
  summary: 'Run a built game through a replay, and print the messages that it sent.',
  arguments: ['game', 'replay'],
  example: 'verify dist/game.js run.replay',
  options: {
    json: { description: 'Print one JSON object.' },
    assets: { value: 'folder', description: "Where assets that are not inlined lie. Default: the game's folder." },
    'time-limit': { value: 'seconds', description: 'Refuse a replay that takes longer to run. Default: 60.' },
  },
  async run([game, replay], options) {
    const timeLimit = Number(options['time-limit'] ?? 60);
    if (!(timeLimit > 0)) throw new UsageError('--time-limit needs a number of seconds above 0, such as 60.');
    const missing = [game, replay].find((file) => !isFile(file));
    if (missing !== undefined) throw new Error(`Cannot find the file ${shown(resolve(missing))}. Check the path.`);

    // Node follows links to a module, so the files beside the game have their real paths as addresses.
    const folder = options.assets ?? dirname(realpathSync(game));
    if (!existsSync(folder)) throw new Error(`Cannot find the folder ${shown(resolve(folder))}. Check the path.`);
    const baseUrl = realpathSync(folder);
    const result = await verifyReplay(await importGame(game), await openAsBlob(replay), { baseUrl, timeLimit });
    console.log(options.json ? json(result, 2) : report(result));
    if (result.matches) return;
    throw new Error('the recorded run sent other messages than these. Check that this is the build that recorded it.');
  },
});
