import assert from 'node:assert/strict';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launch } from 'game-canvas/headless';
import { PNG } from 'pngjs';
import { buildGame } from '../../dist/lib/src/cli/build.js';
import { Recorder } from '../../dist/lib/src/runtime/replay/recorder.js';
import { cli, project } from '../cli/helpers.js';

const image = (width) => PNG.sync.write(new PNG({ width, height: 1 }));

const SOURCES = {
  'two.fnt': `common lineHeight=1
    page id=0 file="pages\\first page.png"
    page id=1 file="pages/second.png"
    char id=65 x=0 y=0 width=1 height=1 xoffset=0 yoffset=0 xadvance=1 page=1`,
  'pages/first page.png': image(2),
  'pages/second.png': image(3),
  'sheet.json': JSON.stringify({ name: 'Face', glyphs: [{ unicode: 65, x: 0, y: 0, w: 1, h: 1 }] }),
  'sheet.png': image(4),
  'game.js': `import { Replay, defineGame } from 'game-canvas';
    import { Format } from 'game-canvas/formats';
    const assets = [
      Format.bitmapFont(new URL('./two.fnt', import.meta.url)),
      Format.bitmapFont(new URL('./sheet.json', import.meta.url)),
    ];
    const initialModel = (context) => assets.map((font) => context.assets.get(font).pages.map(({ width }) => width));
    export default defineGame({ name: 'fonts', assets, initialModel, plugins: [Replay()] });`,
};

/** Builds into a folder that has none of the sources, and loads the fonts from there. */
async function build(inlineLimit) {
  const { code, files } = await buildGame({ entry: join(project(SOURCES), 'game.js'), minify: false, inlineLimit });
  const folder = project({ 'game.mjs': code, ...Object.fromEntries(files) });
  const { model } = await launch((await import(pathToFileURL(join(folder, 'game.mjs')))).default);
  assert.deepEqual(model, [[2, 3], [4]]);
  return { folder, files };
}

describe('A built game with bitmap fonts', () => {
  it('carries their pages inside it', async () => assert.equal((await build()).files.size, 0));

  it('finds their pages beside it under new names, even when it is verified through a link', async () => {
    const { folder, files } = await build(0);
    assert.equal(files.size, 5);

    const recorder = new Recorder({ name: 'fonts' }, { seed: 1, flags: {}, width: 9, height: 9, reducedMotion: false });
    recorder.addFrame(0, []);
    const server = project();
    writeFileSync(join(server, 'run.replay'), await recorder.save());
    symlinkSync(folder, join(server, 'current'), 'junction');
    const { status, stderr } = await cli(server, 'verify', 'current/game.mjs', 'run.replay');
    assert.deepEqual([status, stderr], [0, '']);
  });
});
