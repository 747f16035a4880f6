import { realpathSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { type BuiltGame, buildGame } from '../build.js';
import { withEncodingMark } from '../classic-script.js';
import { type OptionValues, UsageError, defineCommand } from '../command.js';
import { usualEntry } from '../entry.js';
import { isFile, isFolder, readText, writeFile } from '../files.js';
import { GENERATOR, embedTags, gamePage, playerBody } from '../page.js';
import { sizeReport } from '../size-report.js';
import { buildTarget } from '../targets/build-target.js';
import { ruleReport } from '../targets/rules.js';
import { TARGETS, type TargetName } from '../targets/targets.js';
import { kilobytes, shown } from '../text.js';

const FORMATS = ['module', 'script'] as const;

const TARGET_NAMES = Object.keys(TARGETS) as TargetName[];

const OPTIONS = {
  output: { short: 'o', value: 'file', description: 'Where to write the module. Default: dist/game.js.' },
  format: { value: 'name', description: '"module" (the default), or "script" for a classic script.' },
  html: { description: 'Also write an index.html beside it that plays the game.' },
  'inline-limit': { value: 'size', description: 'Write assets larger than this, such as 100KB, beside the module.' },
  sourcemap: { description: 'Also write a source map.' },
  'no-minify': { description: 'Leave the code readable.' },
  debug: { description: 'Include the debug overlay.' },
  target: { value: 'name', description: `Write one HTML file or a portal's zip: ${TARGET_NAMES.join(', ')}.` },
  public: { value: 'folder', description: "For a target's zip: the folder of assets named by a string." },
  title: { value: 'text', description: "For a target: the page's title. Default: the game's name." },
  description: { value: 'text', description: 'For a target: what a link to the page says.' },
  image: { value: 'address', description: 'For a target: the full address of the picture that a link shows.' },
} as const;

type Given = OptionValues<typeof OPTIONS>;

export const build = defineCommand({
  name: 'build',
  summary: 'Make one module of a game, its assets and the engine parts it uses.',
  arguments: ['entry?'],
  example: 'build src/game.ts -o dist/game.js --html',
  options: OPTIONS,
  run: ([entry = usualEntry()], options) => (options.target ? writeTarget : writeModule)(entry, options),
});

async function writeModule(entry: string, { output = 'dist/game.js', html, ...options }: Given): Promise<void> {
  refuseOptions(options, ['public', 'title', 'description', 'image'], 'without --target');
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
  console.log(await sizeReport(output, built));

  const embed = { fileName, format, name: built.facts?.name };
  if (html) {
    writeFile(page, gamePage(basename(output, extname(output)), playerBody(embed)));
    console.log(`\n${isScript ? 'Open' : 'Serve'} ${shown(page)} to play it.`);
  } else console.log(`\nTo put it on a page in the same folder:\n${embedTags(embed)}`);
}

async function writeTarget(entry: string, options: Given): Promise<void> {
  const target = oneOf('target', options.target!, TARGET_NAMES);
  const isPage = target === 'page';
  const { output = join('dist', isPage ? 'index.html' : `${target}.zip`), title, description, image } = options;
  refuseOptions(options, ['format', 'html'], 'with --target');
  if (isPage) refuseOptions(options, ['public', 'inline-limit', 'sourcemap'], 'with --target page, which is one file');
  if (!(isPage ? /\.html?$/ : /\.zip$/).test(output)) {
    throw new UsageError(`--output "${output}" must end in ${isPage ? '.html' : '.zip'} for --target ${target}.`);
  }
  if (options.public && !isFolder(options.public)) {
    throw new UsageError(`--public "${options.public}" is not a folder. Check the path.`);
  }
  if (image && !/^https?:\/\/./.test(image)) {
    throw new UsageError(`--image "${image}" is not a full address. Use one such as https://example.com/poster.png.`);
  }
  if (isPage) refuseToReplace(output, '--target page');

  const details = { title, description, image, output, publicFolder: options.public };
  const { content, built, findings } = await buildTarget({ entry, target, ...details, ...bundling(options) });
  refuseToLoseSource(output, built);
  warn(built);
  writeFile(output, content);
  console.log(`${shown(output)}: ${kilobytes(content.length)}, for ${TARGETS[target].title}\n${ruleReport(findings)}`);
  if (findings.some(({ verdict }) => verdict === 'FAIL')) {
    throw new Error(`${shown(output)} was written, but breaks the rules marked FAIL.`);
  }
}

function refuseOptions(options: Given, names: readonly (keyof Given)[], when: string) {
  const given = names.find((name) => options[name] !== undefined);
  if (given) throw new UsageError(`--${given} has no meaning ${when}. Leave it out.`);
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
