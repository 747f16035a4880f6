import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';

/** The top-level names that survive from the maths, time and particle folders, exact arithmetic aside, when a module uses only `expression`. */
async function kept(expression) {
  const engine = fileURLToPath(import.meta.resolve('game-canvas'));
  const source = `import * as engine from ${JSON.stringify(engine)}; export default ${expression};`;
  const entry = { resolveId: (id) => (id === 'entry' ? id : null), load: (id) => (id === 'entry' ? source : null) };
  const { output } = await (await rollup({ input: 'entry', plugins: [entry, nodeResolve()] })).generate({});
  return Object.entries(output[0].modules)
    .filter(([id]) => /src[\\/](math|time|game[\\/]particles)[\\/](?!exact)/.test(id))
    .flatMap(([, { code }]) => [...(code ?? '').matchAll(/^(?:const|class|function|var|let) (\w+)/gm)])
    .map(([, name]) => name)
    .sort();
}

test('Signal.Orbit brings no other signal, easing or geometry', async () => {
  const vector = ['Point', 'Vector2', 'Vector2Class', 'isNotNumeric', 'refuseArguments'];
  const needed = ['Orbit', 'Signal', 'TAU', 'clamp', 'of', 'wrap', ...vector].sort();
  assert.deepEqual(await kept('engine.Signal.Orbit'), needed);
});

test('an easing brings only its own curve', async () => {
  assert.deepEqual(await kept('engine.Easing.cubicOut'), ['cubicIn', 'cubicOut', 'out']);
});
