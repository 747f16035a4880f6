import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { root } from '../../../scripts/lib/compile.js';
import { isFresh } from '../../../scripts/lib/library.js';
import { filesIn } from '../catalogue.js';

const FOLDER = '.cache/api';

/** The routes of the API reference. It is kept until a source changes. */
export async function referenceRoutes() {
  const folder = join(root, FOLDER);
  if (!isFresh(`${FOLDER}/exports.json`, ['demo/site/reference', 'demo/site/pages'])) {
    await promisify(execFile)(process.execPath, [join(root, 'demo/site/reference/generate.js'), folder]);
  }
  return new Map(filesIn(folder).map((file) => [`api/${file}`, () => readFileSync(join(folder, file))]));
}
