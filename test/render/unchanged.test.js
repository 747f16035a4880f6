import { expect } from '@open-wc/testing';
import { Blend, CloneBatch, Fill, Graphic, Group, Layer, Light, Material, Point, RGBA, Rectangle } from 'game-canvas';
import { SceneNode, Shader, Shape, Sprite, StaticBatch, TextBox } from 'game-canvas';
import { createRenderer } from '../../src/render/renderer.js';
import { toFragment } from '../../src/scene/fragment.js';
import { createContext, createStage, environment, picture } from './stage.js';

const SIZE = 16;
const gl = createContext(SIZE, SIZE);
const reference = createStage();
const image = picture('RG', 'BY');
const graphic = Graphic(2, 2, Material.Bitmap(image));
const shaded = (fragment, options) => Graphic(8, 8, Material.Custom(Shader.entity({ fragment }), options));

let calls = 0;
for (const name of ['clear', 'drawElements', 'drawArrays', 'bufferData', 'texImage2D', 'blitFramebuffer']) {
  const original = gl[name];
  gl[name] = (...args) => (calls++, original.apply(gl, args));
}

/** Gives a function that shows a scene and says whether it was drawn. A drawn one must match a forced drawing. */
function watcher() {
  const renderer = createRenderer(gl);
  let shown;
  return (scene, { time = 0, width = SIZE, clearColor = RGBA.Black } = {}) => {
    const view = { width, height: SIZE, magnification: 1, pixelWidth: width, pixelHeight: SIZE };
    calls = 0;
    const isDrawn = renderer.draw(toFragment(scene), { ...environment, time, view, clearColor }, false);
    expect(calls > 0).to.equal(isDrawn);
    if (isDrawn)
      gl.readPixels(0, 0, width, SIZE, gl.RGBA, gl.UNSIGNED_BYTE, (shown = new Uint8Array(4 * width * SIZE)));
    expect(String(shown)).to.equal(String(reference.draw(scene, { time, width, height: SIZE, clearColor }).bytes));
    return isDrawn;
  };
}

describe('a picture that has not changed', () => {
  it('is not drawn, though every node is made afresh and the time runs on', () => {
    const kept = StaticBatch(graphic, shaded('vec4 fragment(vec4 c){return vec4(UV,0,.5);}'));
    const everything = () => [
      kept,
      graphic.moveTo(3, 3).withAlpha(1),
      Shape.Circle(Point(8), 4, Fill.RadialGradient(Point(8), RGBA.Red, Point(12, 8), RGBA.Blue)),
      Graphic(2, 2, Material.Bitmap(image, { smooth: true })).withScale(0.5),
      shaded('vec4 fragment(vec4 c){return vec4(0,UV,.5);}').moveTo(8, 8),
      TextBox('a'),
      Layer(Graphic(2, 2, Material.Lit(image)).moveTo(9, 1)).addLights(Light.Point(Point(9, 2))),
      Layer(CloneBatch(graphic, { positions: Array(80).fill(NaN).fill(5, 2) })).withBlend(Blend.Min),
      Layer(Group(graphic).withClip(Rectangle(0, 0, 1, 1))).withBlend(Blend.Mask(graphic)),
    ];
    const show = watcher();
    expect([0, 1, 2, 3].map((time) => show(everything(), { time }))).to.eql([true, false, false, false]);
  });

  it('is drawn when a sprite reaches its next frame, and not between', () => {
    const frames = [0, 1].map((x) => ({ crop: Rectangle(x, 0, 1, 1), duration: 1 }));
    const sprite = Sprite(Material.Bitmap(image), { idle: { frames } });
    const show = watcher();
    expect([0, 0.5, 1.1, 1.5, 2.1].map((time) => show(sprite, { time }))).to.eql([true, false, true, false, true]);
  });

  it('is drawn when a shader reads the time, and the time has moved', () => {
    const fragment = 'vec4 fragment(vec4 c){return vec4(TIME,0,0,1);}';
    for (const scene of [
      shaded(fragment),
      StaticBatch(shaded(fragment)),
      Layer().withBlend(Blend.Custom(Shader.blend({ fragment }))),
    ]) {
      const show = watcher();
      expect([0, 0.5, 0.5, 1].map((time) => show(scene, { time }))).to.eql([true, true, false, true]);
    }
  });

  it('is drawn when an array is changed in place', () => {
    const positions = new Float32Array(80);
    const ink = [1, 0, 0, 1];
    const values = [1, 1, 1, 1];
    class Custom extends SceneNode {
      localBounds = () => Rectangle.zero;
      paint(painter) {
        painter.effect = { glsl: 'uniform vec4 VALUES[1];vec4 shade(vec4 a,vec4 b){return VALUES[0];}', values };
        painter.box(12, 0, 2, 2, RGBA.White);
        painter.effect = undefined;
      }
    }
    const scene = [
      CloneBatch(graphic, { positions }),
      shaded('uniform vec4 ink;vec4 fragment(vec4 c){return ink;}', { uniforms: { ink } }).moveTo(0, 8),
      new Custom({}),
    ];
    const show = watcher();
    show(scene);
    for (const change of [() => (positions[78] = 5), () => (ink[1] = 1), () => (values[0] = 0)]) {
      change();
      expect([show(scene), show(scene)]).to.eql([true, false]);
    }
  });

  it('is drawn when its end is cut off, its text or its clear colour changes, or it is resized', () => {
    const show = watcher();
    const last = Group(graphic.moveTo(5, 5)).withBlend(Blend.Add);
    const steps = [
      [[graphic, last]],
      [graphic],
      [TextBox('b')],
      [TextBox('c')],
      [graphic, { clearColor: RGBA.Blue }],
      [graphic, { clearColor: RGBA.Blue, width: 9 }],
    ];
    for (const step of steps) expect([show(...step), show(...step)]).to.eql([true, false]);
  });

  it('is found within a second of a large scene coming to rest, and the last node still counts', () => {
    const crowd = Array.from({ length: 4500 }, (_, i) => graphic.moveTo(i % 8, 0));
    const show = watcher();
    for (let x = 0; x < 5; x++) expect(show([crowd, graphic.moveTo(x, 9)])).to.equal(true);
    let frames = 0;
    while (frames < 60 && show([crowd, graphic.moveTo(9, 9)])) frames++;
    expect(frames).to.be.within(1, 45);
    expect(show([crowd, graphic.moveTo(10, 9)])).to.equal(true);
  });
});
