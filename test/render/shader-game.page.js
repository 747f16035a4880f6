import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { png, screenshot, usePages } from '../support/page.js';

describe('a shader game', () => {
  const site = usePages({ '/halves.png': png(2, 1, (x) => [x ? 0 : 255, 0, 0, 255]) });

  it('covers the canvas, with its channel stretched and its uniforms from flags', async () => {
    const page = await site.open();
    await page.evaluate(async () => {
      const { Asset, Flag, defineShaderGame } = window.engine;
      const game = defineShaderGame({
        name: 'widget',
        flags: { blue: Flag.number(0) },
        config: { width: 40, height: 30 },
        channels: [Asset.image('/halves.png')],
        shader: {
          uniforms: { blue: 'float' },
          fragment: 'vec4 fragment(vec4 color) { return vec4(color.r, step(.5, UV.y), blue, 1); }',
        },
        uniforms: ({ flags }) => ({ blue: flags.blue }),
      });
      await window.launch(game, { blue: 1 });
    });
    const { at } = await screenshot(page);
    assert.deepEqual([at(4, 4), at(35, 4), at(4, 25), at(35, 25)], ['ff00ff', '0000ff', 'ffffff', '00ffff']);
  });

  it("reports a compile error as game-error, with the shader's name and the author's line", async () => {
    const page = await site.open();
    const errors = await page.evaluate(async () => {
      const shader = { fragment: 'vec4 fragment(vec4 color) {\n  return colour;\n}' };
      const element = window.create(window.engine.defineShaderGame({ name: 'widget', shader }));
      await element.launch().catch(() => {});
      return element.errors.map(({ code, message }) => `${code} ${message}`);
    });
    assert.equal(errors.length, 1);
    assert.match(errors[0], /^shader .*Shader "widget" did not compile: line 2 of fragment: .*\n +return colour;/);
  });
});
