import { existsSync, openAsBlob, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Conditions } from '../../headless/conditions.js';
import { verifyReplayInWorker } from '../../headless/verify-in-worker.js';
import { UsageError, defineCommand, type OptionValues } from '../command.js';
import { isFile } from '../files.js';
import { shown } from '../text.js';
import { json, mismatch, report } from '../verify-report.js';

const OPTIONS = {
  json: { description: 'Print one JSON object.' },
  assets: { value: 'folder', description: "Where assets that are not inlined lie. Default: the game's folder." },
  'time-limit': { value: 'seconds', description: 'Refuse a replay that takes longer to run. Default: 60.' },
  'memory-limit': { value: 'megabytes', description: 'Refuse a replay that takes more memory. Default: 1024.' },
  seed: { value: 'seed', description: 'Refuse a run with another seed.' },
  flags: { value: 'json', description: 'Refuse a run whose flags are not these, or else their defaults.' },
  viewport: { value: 'size', description: 'Refuse a run with another viewport than this, such as 320x180.' },
  'no-saves': { description: 'Refuse a run that found a save.' },
  'no-host-messages': { description: 'Refuse a run that the page sent a message to.' },
  'no-answers': { description: 'Refuse a run that heard from a server or a portal.' },
  'no-measurements': { description: 'Refuse a run whose rules read a measurement of text.' },
} as const;

function parseFlags(text: string): Conditions['flags'] {
  try {
    if (text.trim().startsWith('{')) return JSON.parse(text);
  } catch {
    // Reported below.
  }
  throw new UsageError(`--flags needs a JSON object, such as '{"level":2}', or '{}' for the defaults.`);
}

function parseViewport(text: string): Conditions['viewport'] {
  const [width, height, extra] = text.split(/[x×]/i).map(Number);
  if (width > 0 && height > 0 && extra === undefined) return { width, height };
  throw new UsageError('--viewport needs a width and a height in game pixels, such as 320x180.');
}

const conditionsOf = (options: OptionValues<typeof OPTIONS>): Conditions => ({
  ...(options.seed && { seed: options.seed }),
  ...(options.flags && { flags: parseFlags(options.flags) }),
  ...(options.viewport && { viewport: parseViewport(options.viewport) }),
  saves: !options['no-saves'],
  hostMessages: !options['no-host-messages'],
  answers: !options['no-answers'],
  measurements: !options['no-measurements'],
});

export const verify = defineCommand({
  name: 'verify',
  summary: 'Run a built game through a replay, and print the messages that it sent.',
  arguments: ['game', 'replay'],
  example: 'verify dist/game.js run.replay',
  options: OPTIONS,
  async run([game, replay], options) {
    const timeLimit = Number(options['time-limit'] ?? 60);
    if (!(timeLimit > 0)) throw new UsageError('--time-limit needs a number of seconds above 0, such as 60.');
    const memoryLimit = Number(options['memory-limit'] ?? 1024);
    if (!(memoryLimit > 0 && memoryLimit < Infinity))
      throw new UsageError('--memory-limit needs a number of megabytes, such as 1024.');
    const conditions = conditionsOf(options);
    const missing = [game, replay].find((file) => !isFile(file));
    if (missing !== undefined) throw new Error(`Cannot find the file ${shown(resolve(missing))}. Check the path.`);
    const folder = options.assets;
    if (folder && !existsSync(folder))
      throw new Error(`Cannot find the folder ${shown(resolve(folder))}. Check the path.`);

    const baseUrl = folder && realpathSync(folder);
    const result = await verifyReplayInWorker(game, await openAsBlob(replay), {
      baseUrl,
      timeLimit,
      memoryLimit,
      conditions,
    });
    console.log(options.json ? json(result, 2) : report(result));
    if (!result.matches) throw new Error(mismatch(result));
  },
});
