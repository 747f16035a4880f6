import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gameCanvas } from 'game-canvas/rollup';
import { rollup } from 'rollup';
import { buildGame } from '../../dist/lib/src/cli/build.js';
import { TILE_GAME, project, tileProject, write } from './helpers.js';

const load = (code) => import(pathToFileURL(join(project({ 'built.mjs': code }), 'built.mjs')));
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

/** Runs main.ts through the plugin alone, which is much quicker than a game with its engine. */
async function bundle(files) {
  const warnings = [];
  const input = join(project(files), 'main.ts');
  const build = await rollup({ input, plugins: [gameCanvas()], onwarn: ({ message }) => warnings.push(message) });
  const { code } = (await build.generate({})).output[0];
  return { code, warnings, exports: await load(code) };
}

describe('assets in a build', () => {
  it('become data addresses with their type and name, relative to the module that names them', async () => {
    const { exports } = await bundle({
      'main.ts': "export * from './deep/more';",
      'deep/more.ts': `
        export const a: URL = new URL('../art/é 100%.PNG', import.meta.url);
        export const b = new URL(\`data.json?v=2\`, import.meta.url);`,
      'art/é 100%.PNG': 'abc',
      'deep/data.json': '{}',
    });
    assert.equal(exports.a.href, 'data:image/png;name=%C3%A9%20100%25.PNG;base64,YWJj');
    assert.equal(exports.b.href, 'data:application/json;name=data.json;base64,e30=');
  });

  it('are carried once, and not at all if unused', async () => {
    const { code } = await bundle({
      'main.ts': `
        const unused = new URL('./b.bin', import.meta.url);
        export default [new URL('./a.bin', import.meta.url), new URL('a.bin', import.meta.url)];`,
      'a.bin': 'a',
      'b.bin': 'b',
    });
    assert.deepEqual(code.match(/name=\w+/g), ['name=a']);
  });

  it('are not looked for in comments, strings, folders or on servers', async () => {
    const { exports, warnings } = await bundle({
      'main.ts': `
        // new URL('./gone.png', import.meta.url)
        export const text = "new URL('./gone.png', import.meta.url)";
        export const urls = [new URL('.', import.meta.url), new URL('https://example.com/a.png', import.meta.url)];`,
    });
    assert.equal(exports.text, "new URL('./gone.png', import.meta.url)");
    assert.deepEqual(
      exports.urls.map((url) => url.protocol),
      ['file:', 'https:'],
    );
    assert.deepEqual(warnings, []);
  });

  it('get a warning where the path is computed', async () => {
    const { warnings } = await bundle({ 'main.ts': 'export default (n) => new URL(`./${n}.png`, import.meta.url);' });
    assert.match(warnings.join(), /\$\{n\}\.png.* is computed as the game runs/);
  });
});

describe('sources in a build', () => {
  it('include each GLSL file once, relative to the file that asks, even in a cycle', async () => {
    const { exports } = await bundle({
      'main.ts': "export { default } from './main.glsl';",
      'main.glsl': '#include "./lib/a.glsl"\r\n  #include "lib/b.glsl"\n/*\n#include "gone.glsl"\n*/ MAIN',
      'lib/a.glsl': '\ufeff#include "./b.glsl"\nA',
      'lib/b.glsl': utf16('#include "../main.glsl"\nB'),
    });
    assert.deepEqual(exports.default.replace(/#begin.*/g, '').match(/[A-Z]+/g), ['B', 'A', 'MAIN']);
    assert.match(exports.default, /\n\/\/#begin .*b\.glsl\n\nB\n\/\/#end\n/);
  });

  it('may be JSON, UTF-16, or TypeScript named by .js', async () => {
    const { exports } = await bundle({
      'main.ts': utf16("import data from './a.json'; import { Kind } from './b.js'; export default [data.x, Kind.B];"),
      'a.json': '\ufeff{ "x": "é" }',
      'b.ts': 'export enum Kind { A, B }',
    });
    assert.deepEqual(exports.default, ['é', 1]);
  });
});

describe('a sound in Ogg', () => {
  const url = (name) => `new URL('./${name}', import.meta.url)`;
  for (const [source, warned] of [
    [`Asset.audio(${url('a.ogg')}); Asset.audio(${url('b.mp3')})`, ['./a.ogg']],
    ["Asset.audio('a.OGG', 'b.opus')", ['a.OGG']],
    ['(name) => Asset.audio(`sounds/${name}.ogg`)', ['sounds/….ogg']],
    [`[${url('a.ogg')}].map((address) => Asset.audio(address))`, ['./a.ogg']],
    [`Asset.audio(${url('a.ogg')}, ${url('b.mp3')})`, []],
    [`const first = ${url('a.ogg')}; Asset.audio(first, 'a.m4a')`, []],
    ["Asset.text('about a.ogg')", []],
  ]) {
    it(`gets ${warned.length} warnings in ${source}`, async () => {
      const input = join(project({ 'main.ts': source, 'a.ogg': 'OggS', 'b.mp3': 'ID3' }), 'main.ts');
      const named = [];
      const onLog = (_, { message }) => named.push(/"(.*)" is Ogg with no fallback/.exec(message)?.[1] ?? message);
      await rollup({ input, plugins: [gameCanvas()], onLog });
      assert.deepEqual(named, warned);
    });
  }
});

describe("the plugin's games option", () => {
  const folder = project({ 'real/game.js': "export default { name: 'linked', protocol: 1 };" });
  symlinkSync(join(folder, 'real'), join(folder, 'link'), 'junction');
  const bundle = (input, game, preserveSymlinks) =>
    rollup({
      input: join(folder, input),
      external: /^game-canvas/,
      preserveSymlinks,
      plugins: [gameCanvas({ games: [join(folder, game)] })],
    });

  it('finds a game through a symbolic link, on either side', async () => {
    for (const paths of [
      ['real/game.js', 'link/game.js'],
      ['link/game.js', 'link/game.js'],
      ['link/game.js', 'real/game.js', true],
    ]) {
      const { output } = await (await bundle(...paths)).generate({});
      assert.match(output[0].code, /register\(game\)/, `${paths}`);
    }
  });

  it('refuses a path that names no file', async () => {
    await assert.rejects(bundle('real/game.js', 'real/game'), /The games option names .* Did you mean .*game\.js\?/);
  });
});

describe('buildGame', () => {
  it('builds the JavaScript entry that is named, and not TypeScript of the same name', async () => {
    const game = (name) => `export default { name: '${name}', protocol: 1 };`;
    const entry = join(project({ 'game.js': game('plain'), 'game.ts': game('typed') }), 'game.js');
    assert.equal((await load((await buildGame({ entry, minify: false })).code)).default.name, 'plain');
  });

  it('reads only the parts of the engine that a game names, however it imports them', async () => {
    const game = (head) => `${head}; export default defineGame({ name: 'parts', initialModel: () => part });`;
    const built = async (head) => {
      const entry = join(project({ 'a.js': game(`import { defineGame } from 'game-canvas'; ${head}`) }), 'a.js');
      const { code, watchFiles } = await buildGame({ entry, minify: false });
      return { part: await (await load(code)).default.definition.initialModel(), read: watchFiles.join() };
    };
    const named = await built("import { Motion as part } from 'game-canvas'");
    assert.ok(Object.keys(named.part).length > 0);
    assert.doesNotMatch(named.read, /quad-tree/);
    assert.ok((await built("import * as all from 'game-canvas'; const part = all.QuadTree")).part);
    assert.ok((await built("const part = import('game-canvas').then((all) => all.QuadTree)")).part);
  });

  it('minifies below the copyright notice, with a source map that still finds a line', async () => {
    const { code, files } = await buildGame({ entry: join(tileProject(), 'game.ts'), sourcemap: true });
    assert.match(code, /^\/\*! game-canvas \(c\)/);
    const lines = code.slice(0, code.indexOf('name:"tile"')).split('\n');
    const map = new SourceMap(JSON.parse(files.get('game.js.map')));
    const { originalSource, originalLine } = map.findEntry(lines.length - 1, lines.at(-1).length);
    assert.match(originalSource, /game\.ts$/);
    assert.equal(TILE_GAME.split('\n')[originalLine].trim(), "name: 'tile',");
  });

  it('makes a module that Node can import, from JavaScript that uses a CommonJS package', async () => {
    const folder = write(tileProject(), {
      'main.js': `import name from 'old';\n${TILE_GAME.replace("name: 'tile'", 'name')}`,
      'node_modules/old/package.json': '{ "main": "old.js" }',
      'node_modules/old/old.js': "module.exports = require('./name');",
      'node_modules/old/name.js': "module.exports = 'from-a-package';",
    });
    const { code, files, warnings } = await buildGame({ entry: join(folder, 'main.js'), minify: false });
    assert.equal((await load(code)).default.name, 'from-a-package');
    assert.deepEqual([files.size, warnings], [0, []]);
  });

  for (const [what, source, message] of [
    ['a syntax error', 'type A = 1;\n\nconst a = ;', /game\.ts:3:11: Unexpected ";"\n\n[^]*3: const a = ;/],
    ['no default export', 'export const a = 1;', /game\.ts has no default export\. End it with/],
    [
      'a missing asset',
      "export default new URL('./gone.png', import.meta.url);",
      /game\.ts: The asset "\.\/gone\.png" is missing/,
    ],
    [
      'a missing module',
      "export { default } from './gone.js';",
      /game\.ts: Cannot find "\.\/gone\.js"\. Check the path/,
    ],
    [
      'a missing package',
      "export { default } from 'gone';",
      /Cannot find "gone"\. Check its name, and that it is installed/,
    ],
    [
      'a wrong entry point',
      "export { default } from 'game-canvas/physic';",
      /not an entry point\. Use one of: .*game-canvas\/physics/,
    ],
    [
      'a wrong name',
      "import { Grafic } from 'game-canvas'; export default Grafic;",
      /"game-canvas" does not export "Grafic"/,
    ],
    ['a wrong member', "import { Asset } from 'game-canvas'; export default Asset.imag();", /does not export "imag"/],
    ['a missing include', "export { default } from './a.glsl';", /a\.glsl includes "gone\.glsl", and there is no file/],
    ['an imported image', "export { default } from './a.png';", /a\.png.*new URL\('\.\/a\.png', import\.meta\.url\)/],
    ['a legacy encoding', Buffer.from("export default 'é';", 'latin1'), /game\.ts.*Save it as UTF-8/],
  ]) {
    it(`names the cause of ${what}`, async () => {
      const folder = project({ 'game.ts': source, 'a.glsl': '#include "gone.glsl"', 'a.png': '\x89PNG' });
      await assert.rejects(buildGame({ entry: join(folder, 'game.ts'), minify: false }), { message });
    });
  }
});
