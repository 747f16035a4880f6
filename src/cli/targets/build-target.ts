import { readFileSync, readdirSync, realpathSync } from 'node:fs';
import { basename, extname, join, resolve, sep } from 'node:path';
import { zipSync } from 'fflate';
import { type BuildOptions, type BuiltGame, buildGame } from '../build.js';
import { isFile } from '../files.js';
import { libraryFolder } from '../package.js';
import { shown } from '../text.js';
import { type Finding, saysReady } from './rules.js';
import { type PageDetails, inlineScript, targetPage } from './target-page.js';
import { TARGETS, type Target, type TargetName } from './targets.js';

const SCRIPT = 'game.js';

/** Larger assets go in the zip as files, so that they load beside one another and under a progress bar. */
const USUAL_INLINE_LIMIT = 100_000;

/** The same game gives the same zip. */
const ZIP_DATE = new Date(2000, 0, 1);

export interface TargetOptions
  extends Pick<BuildOptions, 'entry' | 'minify' | 'debug' | 'inlineLimit' | 'sourcemap'>, Partial<PageDetails> {
  readonly target: TargetName;
  /** A folder whose files join the zip. */
  readonly publicFolder?: string;
  /** Where the result will go, which must not be packed into the next one. */
  readonly output?: string;
}

export interface BuiltTarget {
  /** The HTML file or the zip. */
  readonly content: Uint8Array;
  readonly built: BuiltGame;
  readonly findings: readonly Finding[];
}

/** Builds a game with a target's adapter and page, and checks it against the target's rules. It writes nothing. */
export async function buildTarget({ target: name, ...options }: TargetOptions): Promise<BuiltTarget> {
  const { sdk, plugins, rules }: Target = TARGETS[name];
  const isPage = name === 'page';
  const built = await buildGame({
    ...options,
    plugins,
    fileName: SCRIPT,
    format: 'script',
    inspect: true,
    inlineLimit: isPage ? Infinity : (options.inlineLimit ?? USUAL_INLINE_LIMIT),
    start: (game) => launcher(game, sdk && name),
  });

  const html = targetPage({
    ...options,
    title: options.title ?? built.facts?.name ?? basename(options.entry, extname(options.entry)),
    sdk,
    readyAtLaunch: !saysReady(built),
    script: isPage ? inlineScript(built.code) : `<script src="${SCRIPT}"></script>`,
  });
  const own = new Map([['index.html', html], ...(isPage ? [] : [[SCRIPT, built.code] as const, ...built.files])]);
  const files = new Map([...own].map(([path, content]) => [path, Buffer.from(content) as Uint8Array]));
  for (const [path, file] of options.publicFolder ? filesIn(realpathSync(options.publicFolder)) : []) {
    if (options.output && isFile(options.output) && realpathSync(options.output) === file) continue;
    if (files.has(path)) throw new Error(`${shown(file)} has the name of a file that the build writes. Rename it.`);
    files.set(path, readFileSync(file));
  }

  const content = isPage ? files.get('index.html')! : zipSync(Object.fromEntries(files), { level: 9, mtime: ZIP_DATE });
  return { content, built, findings: rules.map((rule) => rule({ files, built })) };
}

function launcher(game: string, adapter: string | undefined): string {
  const from = (name: string) => JSON.stringify(join(libraryFolder, 'src/runtime/targets', `${name}.js`));
  return `
    import game from ${JSON.stringify(game)};
    import { play } from ${from('play')};
    ${adapter ? `import { adapter } from ${from(adapter)};` : 'const adapter = undefined;'}
    if (typeof document !== 'undefined') play(game, adapter);
    export default game;
  `;
}

/** Each file by its path in the zip. As under `dev`, hidden files and links that lead outside are left out. */
function filesIn(root: string, path = ''): [path: string, file: string][] {
  return readdirSync(join(root, path), { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry): [string, string][] => {
      const [inner, file] = [path + entry.name, resolve(root, path, entry.name)];
      if (entry.isDirectory()) return filesIn(root, `${inner}/`);
      return isFile(file) && realpathSync(file).startsWith(root + sep) ? [[inner, file]] : [];
    });
}
