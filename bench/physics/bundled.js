// The physics as a game ships it: in one minified module, where the offsets of the hot loops are folded into the code.
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

export async function bundledPhysics(checkout) {
  const input = join(checkout, 'dist/lib/src/entries/physics.js');
  const file = join(checkout, '.cache/bench-physics.js');
  if (!existsSync(file) || statSync(file).mtimeMs < statSync(input).mtimeMs) {
    const { rollup } = await import('rollup');
    const { minifier } = await import('../../dist/lib/src/cli/minifier.js');
    await (await rollup({ input })).write({ file, plugins: [minifier()] });
  }
  return import(pathToFileURL(file));
}
