import { realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import { UsageError } from './command.js';
import { isFile } from './files.js';
import { shown } from './text.js';

const USUAL_ENTRIES = ['src/game.ts', 'src/game.js', 'game.ts', 'game.js'];

/** The entry of a command that was given none. */
export function usualEntry(): string {
  const entry = USUAL_ENTRIES.find(isFile);
  if (entry) return entry;
  throw new UsageError(`No game was named, and none of ${USUAL_ENTRIES.join(', ')} is here. Name your game's module.`);
}

/** The entry's real path, or an error that says what is wrong with it. */
export function findEntry(path: string): string {
  if (!isFile(path)) {
    const meant = ['.ts', '.js'].flatMap((end) => [path + end, join(path, `game${end}`)]).find(isFile);
    const advice = meant ? `Did you mean ${shown(meant)}?` : 'Name the module that exports your game.';
    throw new Error(`There is no file ${shown(path)}. ${advice}`);
  }
  if (!/\.m?[jt]s$/.test(path)) {
    throw new Error(`${basename(path)} is not a module. Name the .ts or .js file that exports your game.`);
  }
  return realpathSync(path);
}
