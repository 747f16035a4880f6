import { basename, dirname, join } from 'node:path';
import { buildGame } from '../build.js';
import { defineCommand } from '../command.js';
import { writeFile } from '../files.js';

export const build = defineCommand({
  name: 'build',
  summary: 'Make one module of a game, its assets and the engine parts it uses.',
  arguments: ['entry'],
  example: 'build src/game.ts -o dist/game.js',
  options: {
    output: { short: 'o', value: 'file', description: 'Where to write the module. Default: dist/game.js.' },
  },
  async run([entry], { output = 'dist/game.js' }) {
    const built = await buildGame({ entry, fileName: basename(output) });
    for (const warning of built.warnings) console.warn(`Warning: ${warning}`);
    writeFile(output, built.code);
    for (const [name, content] of built.files) writeFile(join(dirname(output), name), content);
  },
});
