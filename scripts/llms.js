// Writes the package's llms.txt, from the manual.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readManual } from '../demo/site/manual/contents.js';
import { llmsIndex } from '../demo/site/manual/llms.js';
import { root } from './lib/compile.js';

const { files } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const isPacked = ({ file }) => ['README.md', ...files].includes(file.split('/')[0]);

writeFileSync(join(root, 'llms.txt'), llmsIndex(readManual(), isPacked));
