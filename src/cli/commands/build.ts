import { realpathSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { type BuiltGame, buildGame } from '../build.js';
import { withEncodingMark } from '../classic-script.js';
import { type OptionValues, UsageError, defineCommand } from '../command.js';
import { usualEntry } from '../entry.js';
import { isFile, readText, writeFile } from '../files.js';
import { GENERATOR, embedTags, gamePage, playerBody } from '../page.js';
import { sizeReport } from '../size-report.js';
import { shown } from '../text.js';

const FORMATS = ['module', 'script'] as const;

const OPTIONS = {
  output: { short: 'o', value: 'file', description: 'Where to write the module. Default: dist/game.js.' },
  format: { value: 'name', description: '"module" (the default), or "script" for a classic script.' },
  html: { description: 'Also write an index.html beside it that plays the game.' },
  'inline-limit': { value: 'size', description: 'Write assets larger than this, such as 100KB, beside the module.' },
  sourcemap: { description: 'Also write a source map.' },
  'no-minify': { description: 'Leave the code readable.' },
  debug: { description: 'Include the debug overlay.' },
} as const;

type Given = OptionValues<typeof OPTIONS>;

export const build = defineCommand({
  name: 'build',
  summary: 'Make one module of a game, its assets and the engine parts it uses.',
  arguments: ['entry?'],
  example: 'build src/game.ts -o dist/game.js --html',
  options: OPTIONS,
  run: ([entry = usualEntry()], options) => writeModule(entry, options),
});

async function writeModule(entry: string, { output = 'dist/game.js', html, ...options }: Given): Promise<void> {
  if (!/\.m?js$/.test(output)) {
    throw new UsageError(`--output "${output}" is not a module's name. Use one such as ${join('dist', 'game.js')}.`);
  }
  const format = oneOf('format', options.format ?? 'module', FORMATS);
  const [folder, fileName] = [dirname(output), basename(output)];
  const page = join(folder, 'index.html');
  if (html) refuseToReplace(page, '--html');

  const built = await buildGame({ entry, fileName, format, inspect: true, ...bundling(options) });
  refuseToLoseSource(output, built);
  warn(built);
  const isScript = format === 'script';
  if (isScript && [...built.files.keys()].some((name) => !name.endsWith('.map'))) {
    console.warn('Warning: a file: page cannot read the assets beside the script. Leave out --inline-limit for one.');
  }
  writeFile(output, isScript ? withEncodingMark(built.code) : built.code);
  for (const [name, content] of built.files) writeFile(join(folder, name), content);
  console.log(sizeReport(output, built));

  const embed = { fileName, format, name: built.facts?.name };
  if (html) {
    writeFile(page, gamePage(basename(output, extname(output)), playerBody(embed)));
    console.log(`\n${isScript ? 'Open' : 'Serve'} ${shown(page)} to play it.`);
  } else console.log(`\nTo put it on a page in the same folder:\n${embedTags(embed)}`);
}

const bundling = (options: Given) => ({
  inlineLimit: parseSize(options['inline-limit']),
  sourcemap: options.sourcemap,
  debug: options.debug,
  minify: !options['no-minify'],
});

const warn = ({ warnings }: BuiltGame) => warnings.forEach((warning) => console.warn(`Warning: ${warning}`));

function refuseToReplace(page: string, option: string) {
  if (!isFile(page) || readText(page).includes(GENERATOR)) return;
  throw new Error(
    `${option} would replace ${shown(page)}, which this tool did not write. Move it, or change --output.`,
  );
}

function refuseToLoseSource(output: string, { watchFiles }: BuiltGame) {
  if (!isFile(output) || !watchFiles.includes(realpathSync(output))) return;
  throw new Error(`${shown(output)} is one of the game's sources, and would be lost. Choose another --output.`);
}

function oneOf<Name extends string>(option: string, given: string, names: readonly Name[]): Name {
  if (names.includes(given as Name)) return given as Name;
  throw new UsageError(`--${option} "${given}" is not a ${option}. Use one of: ${names.join(', ')}.`);
}

const UNITS: Readonly<Record<string, number>> = { '': 1, k: 1000, m: 1_000_000 };

function parseSize(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const match = /^(\d+(?:\.\d+)?) *([km]?)b?$/.exec(text.trim().toLowerCase());
  if (!match) throw new UsageError(`--inline-limit "${text}" is not a size. Use one such as 4096, 100KB or 2MB.`);
  return Number(match[1]) * UNITS[match[2]];
}
