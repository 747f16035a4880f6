import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { gameCanvas } from 'game-canvas/rollup';
import { parseAst } from 'rollup/parseAst';
import { createServer } from 'vite';
import { buildGame } from '../../dist/lib/src/cli/build.js';
import { rewriteMath } from '../../dist/lib/src/cli/plugin/rewrite-math.js';
import { useSharedEngine } from '../../dist/lib/src/cli/shared-engine.js';
import { project } from '../cli/helpers.js';

/** What a function's body gives, once rewritten to use functions that show their calls. */
function rewritten(body) {
  const code = `function run() { ${body} }`;
  const text = `${rewriteMath(code, parseAst(code)) ?? code}`.replace(/^import .*/m, '');
  return new Function('__exactMath', `${text}; return run()`)({ sin: (x) => `sin ${x}`, pow: (x, y) => `(${x}^${y})` });
}

test('every way to reach a function is rewritten, and nothing else', () => {
  const cases = {
    'return Math.sin(1) + Math.abs(-2) + Math["sin"](3) + globalThis.Math.sin(4)': 'sin 12sin 3sin 4',
    'const { sin: s, abs } = Math; return s(abs(-1))': 'sin 1',
    'const M = Math, name = "sin"; return M.sin(M.abs(-1)) + Math[name](2)': 'sin 1sin 2',
    'return (function (M) { return M.sin(M.abs(-1)); })(Math)': 'sin 1',
    'return(1 + 1) /** ** */ ** 3 ** (4)': '(2^(3^4))',
    'return Math.sin(1) ** Math.sin(2)': '(sin 1^sin 2)',
    'let x = 2; x **= 3; const o = { x }; o.x **= 4; return o.x': '((2^3)^4)',
    'let i = 0; const a = [2, { b: 3 }]; a[i++] **= 5; a[i++].b **= 6; return a[0] + a[1].b + i': '(2^5)(3^6)2',
    'return ((Math) => Math.sin(1))({ sin: () => "own " }) + Math.sin(2)': 'own sin 2',
    '{ const { Math } = { Math: { sin: () => "own" } }; return Math.sin(1) }': 'own',
    'Math.sin = Math.sin || 0; return "Math.sin ** 2"': 'Math.sin ** 2',
  };
  for (const [body, expected] of Object.entries(cases)) assert.equal(rewritten(body), expected, body);
  assert.equal(Math.sin(0), 0);
});

const gameWith = (plugins) =>
  project({
    'game.ts': `import { defineGame } from 'game-canvas';
      import { plugins } from './plugins.js';
      import wobble from 'wobble';
      export default defineGame({ name: 'wave', plugins, initialModel: ({ dice }) => wobble(Math.sinh(dice.rollFloat())) });`,
    'plugins.ts': `import { Replay } from 'game-canvas'; export const plugins = [${plugins}];`,
    'node_modules/wobble/package.json': '{ "name": "wobble", "main": "index.js" }',
    'node_modules/wobble/index.js': 'module.exports = function (x) { return Math.cbrt(x); };',
  });

test("a game with Replay has its own and its libraries' math rewritten, and another has not", async () => {
  const [exact, plain] = [gameWith('Replay()'), gameWith('')];
  const build = async (folder, plugins) =>
    (await buildGame({ entry: join(folder, 'game.ts'), minify: false, plugins })).code;
  const nativeCalls = (code) => code.match(/\bMath\.(sinh|cbrt)\(/g)?.length ?? 0;
  const code = await build(exact);
  assert.equal(nativeCalls(code), 0);
  assert.match(code, /BUILD_STAMP = "[\da-f]{21}"/);
  assert.match(await build(exact, [useSharedEngine('/engine/')]), /ExactMath\.sinh\(/);
  assert.equal(nativeCalls(await build(plain, [useSharedEngine('/engine/')])), 2);
});

test("Vite's dev server rewrites it too", async () => {
  const options = {
    server: { middlewareMode: true, ws: false, watch: null, preTransformRequests: false },
    optimizeDeps: { noDiscovery: true },
  };
  const server = await createServer({
    root: gameWith('Replay()'),
    logLevel: 'silent',
    plugins: [gameCanvas()],
    ...options,
  });
  try {
    const { code } = await server.transformRequest('/game.ts');
    assert.match(code, /__exactMath\.sinh\([^]*__exactMath \} from "\//);
  } finally {
    await server.close();
  }
});
