// The physics as a game ships it: in one minified module, where the offsets of the hot loops are folded into the code.
import { existsSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const input = fileURLToPath(new URL('../../dist/lib/src/entries/physics.js', import.meta.url));
const output = new URL('../../.cache/bench-physics.js', import.meta.url);

if (!existsSync(output) || statSync(output).mtimeMs < statSync(input).mtimeMs) {
  const { rollup } = await import('rollup');
  const { minifier } = await import('../../dist/lib/src/cli/minifier.js');
  await (await rollup({ input })).write({ file: fileURLToPath(output), plugins: [minifier()] });
}

export const { Collider, Joint, World } = await import(output);
