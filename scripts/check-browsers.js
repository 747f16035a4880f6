// Checks all that runs in a browser, or the files given, against the oldest supported browsers.
// The libraries that the engine bundles are read from dist/, so build first to include them.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { checkFloor } from './lib/floor/check.js';

const FOLDERS = ['src', 'elements', 'demo', 'starter', 'dist/lib/vendor'];

/** What a library tests for before it uses it. Its source cannot carry our marks. */
const DETECTED_BY_LIBRARIES = ['javascript.builtins.Error.captureStackTrace'];

const filesIn = (folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`);
const files = (process.argv.length > 2 ? process.argv.slice(2) : FOLDERS.filter(existsSync).flatMap(filesIn))
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => /(?<!\.d)\.(ts|js|html|css)$/.test(file) && !file.includes('/node_modules/'));

const problems = checkFloor(
  files.map((file) => ({ file, text: readFileSync(file, 'utf8'), stringsOnly: file.startsWith('src/cli/') })),
).filter(({ file, feature }) => !(file.startsWith('dist/') && DETECTED_BY_LIBRARIES.includes(feature)));

for (const { file, line, message } of problems) console.error(`${file}:${line}: ${message}`);
if (problems.length > 0) {
  console.error('\nUse something older. If the code works without it, write above: // optional-feature NAME: why');
  process.exitCode = 1;
} else {
  console.log(`${files.length} files use nothing that the oldest supported browsers lack.`);
}
