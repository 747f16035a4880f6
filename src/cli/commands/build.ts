import { realpathSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { buildGame } from '../build.js';
import { UsageError, defineCommand } from '../command.js';
import { usualEntry } from '../entry.js';
import { isFile, readText, writeFile } from '../files.js';
import { PAGE_SCRIPT, GENERATOR, embedTags, gamePage } from '../page.js';
import { sizeReport } from '../size-report.js';
import { shown } from '../text.js';

export const build = defineCommand({
  name: 'build',
  summary: 'Make one module of a game, its assets and the engine parts it uses.',
  arguments: ['entry?'],
  example: 'build src/game.ts -o dist/game.js --html',
  options: {
    output: { short: 'o', value: 'file', description: 'Where to write the module. Default: dist/game.js.' },
    html: { description: 'Also write an index.html beside it that plays the game.' },
    'inline-limit': { value: 'size', description: 'Write assets larger than this, such as 100KB, beside the module.' },
    sourcemap: { description: 'Also write a source map.' },
    'no-minify': { description: 'Leave the code readable.' },
    debug: { description: 'Include the debug overlay.' },
  },

  async run([entry = usualEntry()], { output = 'dist/game.js', html, sourcemap, debug, ...options }) {
    if (!/\.m?js$/.test(output)) {
      throw new UsageError(`--output "${output}" is not a module's name. Use one such as ${join('dist', 'game.js')}.`);
    }
    const [folder, fileName] = [dirname(output), basename(output)];
    const inlineLimit = parseSize(options['inline-limit']);
    const page = join(folder, 'index.html');
    if (html && isFile(page) && !readText(page).includes(GENERATOR)) {
      throw new Error(
        `--html would replace ${shown(page)}, which this tool did not write. Move it, or change --output.`,
      );
    }

    const built = await buildGame({ entry, fileName, inlineLimit, sourcemap, debug, minify: !options['no-minify'] });
    if (isFile(output) && built.watchFiles.includes(realpathSync(output))) {
      throw new Error(`${shown(output)} is one of the game's sources, and would be lost. Choose another --output.`);
    }
    for (const warning of built.warnings) console.warn(`Warning: ${warning}`);
    writeFile(output, built.code);
    for (const [name, content] of built.files) writeFile(join(folder, name), content);
    console.log(sizeReport(output, built));

    if (html) {
      const title = basename(output, extname(output));
      writeFile(page, gamePage(title, `${PAGE_SCRIPT}\n${embedTags(fileName)}`));
      console.log(`\nServe ${shown(page)} to play it.`);
    } else console.log(`\nTo put it on a page in the same folder:\n${embedTags(fileName)}`);
  },
});

const UNITS: Readonly<Record<string, number>> = { '': 1, k: 1000, m: 1_000_000 };

function parseSize(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const match = /^(\d+(?:\.\d+)?) *([km]?)b?$/.exec(text.trim().toLowerCase());
  if (!match) throw new UsageError(`--inline-limit "${text}" is not a size. Use one such as 4096, 100KB or 2MB.`);
  return Number(match[1]) * UNITS[match[2]];
}
