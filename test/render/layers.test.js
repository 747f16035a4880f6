import { expect } from '@open-wc/testing';
import { Blend, Camera, Falloff, Fill, Graphic, Group, Layer, Light, Material, Point, RGBA } from 'game-canvas';
import { Rectangle, SceneUpdateFragment, Shader, Shape } from 'game-canvas';
import { createStage, expectColor, picture } from './stage.js';

const { draw, gl } = createStage();
const box = (x, y, width, height, color = RGBA.Red) => Shape.Box(Rectangle(x, y, width, height), Fill.Color(color));
const bar = (width, color) => box(0, 0, width, 1, color);
const rowsOf = (scene, width = 4, height = width, more) => draw(scene, { width, height, ...more }).rows.join(' ');
const quarters = Graphic(2, 2, Material.Bitmap(picture('RG', 'BY')));

describe('layers', () => {
  it('merge by key at the place of the first, whose settings win', () => {
    const first = SceneUpdateFragment(Layer(bar(1, RGBA.Blue)).withKey('world').withMagnification(2), bar(1, RGBA.Red));
    const second = SceneUpdateFragment(Layer(bar(1.5, RGBA.Green)).withKey('world').withMagnification(9));
    expect(rowsOf(first.merge(second), 4, 1)).to.equal('RGG.');
  });

  it('keep loose nodes in order around them', () => {
    expect(rowsOf([bar(3, RGBA.Red), [Layer(bar(2, RGBA.Green)), null], bar(1, RGBA.Blue)], 4, 1)).to.equal('BGR.');
  });

  it('may be hidden, and clipped in screen space', () => {
    const camera = Camera.Fixed(Point(50, 50));
    const clipped = Layer(box(0, 0, 99, 99))
      .withClip(Rectangle(1, 0, 2, 1))
      .withCamera(camera);
    const scene = [clipped, Layer(bar(4, RGBA.Green)).withVisibility(false), box(3, 1, 1, 1, RGBA.Blue)];
    expect(rowsOf(scene, 4, 2)).to.equal('.RR. ...B');
  });

  it('share a draw call when plain, and use no framebuffer', () => {
    let framebuffers = 0;
    gl.createFramebuffer = () => framebuffers++;
    const layers = [1, 2, 3].map((n) =>
      Layer(quarters)
        .withMagnification(n)
        .withCamera(Camera.LookAt(Point(0))),
    );
    const { drawCalls } = draw(layers, { width: 13 });
    delete gl.createFramebuffer;
    expect([drawCalls, framebuffers]).to.eql([1, 0]);
  });

  it('sort siblings by depth, stably and within their own group', () => {
    const group = Group(bar(1, RGBA.Yellow), bar(2, RGBA.Blue).withDepth(9));
    const scene = [bar(3, RGBA.Green), group, [bar(5, RGBA.White).withDepth(1), bar(4, RGBA.Red).withDepth(1)]];
    expect(rowsOf(scene, 5, 1)).to.equal('YBGRW');
  });

  it('cull what is off screen', () => {
    const around = [Point(-3, 0), Point(8, 0), Point(0, -3), Point(0, 8)].map((at) => quarters.moveTo(at));
    expect(draw(around).drawCalls).to.equal(0);
    expect(rowsOf(quarters.moveTo(-1, -1), 2)).to.equal('Y. ..');
  });
});

describe('cameras', () => {
  const through = (camera) => rowsOf(Layer(quarters.moveTo(10, 20)).withCamera(camera));

  it('put a position at the top left, or a target at the centre', () => {
    expect(through(Camera.Fixed(Point(9, 20)))).to.equal('.RG. .BY. .... ....');
    expect(through(Camera.LookAt(Point(11, 21)))).to.equal('.... .RG. .BY. ....');
  });

  it('zoom and rotate', () => {
    expect(through(Camera.LookAt(Point(11, 21), { zoom: 2, rotation: Math.PI / 2 }))).to.equal('GGYY GGYY RRBB RRBB');
  });

  it('map points as they draw them, and back', () => {
    const viewport = { width: 64, height: 48 };
    const camera = Camera.LookAt(Point(300, -40), { zoom: 2.5, rotation: 0.6 });
    const world = Point(306, -43);
    const screen = camera.worldToScreen(world, viewport);
    const image = draw(Layer(Shape.Circle(world, 1, Fill.Color(RGBA.Red))).withCamera(camera), viewport);
    expect(image.letter(Math.floor(screen.x), Math.floor(screen.y))).to.equal('R');
    expect(camera.screenToWorld(screen, viewport).distanceTo(world)).to.be.below(1e-9);
    expect(camera.bounds(viewport).contains(world)).to.equal(true);
  });
});

describe('blending', () => {
  const beneath = bar(2, RGBA(0.6, 0.2, 0.4));
  const above = bar(1, RGBA(0.2, 0.6, 0.8));

  for (const [name, expected] of Object.entries({
    Normal: [0.2, 0.6, 0.8],
    Add: [0.8, 0.8, 1],
    Multiply: [0.12, 0.12, 0.32],
    Screen: [0.68, 0.68, 0.88],
    Subtract: [0.4, 0, 0],
    Min: [0.2, 0.2, 0.4],
    Max: [0.6, 0.6, 0.8],
  })) {
    it(`${name} combines colours, and leaves alone what lies under clear pixels`, () => {
      const clear = Graphic(2, 1, Material.Bitmap(picture('__')));
      for (const blended of [Layer(above, clear), Group(above, clear)]) {
        const image = draw([beneath, blended.withBlend(Blend[name]), box(2, 0, 1, 1)]);
        expectColor(image.at(0, 0), [...expected.map((part) => part * 255), 255]);
        expectColor(image.at(1, 0), [153, 51, 102, 255]);
        expect(image.letter(2, 0)).to.equal('R');
      }
    });
  }

  it('lights what is beneath a lighting layer', () => {
    const lamps = Layer(bar(1, RGBA.Red), bar(2, RGBA.Green)).withBlend(Blend.Lighting(RGBA.Blue));
    expect(rowsOf([bar(3, RGBA.White), lamps], 4, 1)).to.equal('WCB.');
  });

  it('masks a layer, either way round, and softly', () => {
    const masked = (mask, options) => [bar(4, RGBA.Blue), Layer(bar(3)).withBlend(Blend.Mask(mask, options))];
    expect(rowsOf(masked(box(1, 0, 9, 1)), 4, 2)).to.equal('BRRB ....');
    expect(rowsOf(masked(box(1, 0, 9, 1), { invert: true }), 4, 1)).to.equal('RBBB');
    expectColor(draw(masked(bar(1).withAlpha(0.2))).at(0, 0), [51, 0, 204, 255]);
  });

  it('nests passes, inside a clip', () => {
    const swap = Blend.Custom(Shader.blend({ fragment: 'vec4 fragment(vec4 color) { return color.brga; }' }));
    const inner = Group(bar(4)).withBlend(Blend.Mask(Group(box(1, 0, 9, 1)).withBlend(swap)));
    const outer = Layer(bar(1, RGBA.Green), Group(inner).withBlend(swap)).withBlend(swap);
    expect(rowsOf([bar(4, RGBA.White), outer.withClip(Rectangle(0, 0, 3, 1))], 4, 2)).to.equal('BBBW ....');
  });
});

describe('lights', () => {
  const flat = (color) => picture(...Array(2).fill([color, color]));
  const wall = (maps) => Graphic(2, 2, Material.Lit(flat('W'), maps)).withScale(32);
  const lit = (node, ...lights) => draw(Layer(node).addLights(...lights), { width: 64 });
  const origin = Point(0.5, 0.5);

  it('add up, over the emissive map', () => {
    expect(lit(wall()).letter(5, 5)).to.equal('.');
    const lights = [Light.Ambient(RGBA.Red), Light.Direction(1, { color: RGBA.Green, intensity: 0.2 })];
    const off = [Light.Ambient(RGBA.White, { active: false }), Light.Point(Point(NaN, 0))];
    expectColor(lit(wall({ emissive: flat('B') }), ...lights, ...off).at(5, 5), [255, 51, 255, 255]);
  });

  for (const [name, intensity, expected] of [
    ['None', 1, 1],
    ['SmoothLinear', 1, 0.5],
    ['SmoothQuadratic', 1, 0.25],
    ['Linear', 8, (0.5 * 8) / 20],
    ['Quadratic', 240, (0.5 * 240) / 400],
  ]) {
    it(`fall off as ${name}, between near and far`, () => {
      const image = lit(wall(), Light.Point(origin, { intensity, falloff: Falloff[name]({ near: 10, far: 50 }) }));
      expectColor(
        [8, 30, 52].map((x) => image.at(x, 0)[0]),
        [0, expected * 255, 0],
      );
    });
  }

  it('reach without end when there is no far', () => {
    expectColor(lit(wall(), Light.Point(origin, { intensity: 12, falloff: Falloff.Linear() })).at(60, 0), [51, 51]);
  });

  it('keep a spot inside its cone', () => {
    const image = lit(wall(), Light.Spot(Point(32, 8), Math.PI / 2, { angle: 1, falloff: Falloff.None() }));
    expect([image.letter(32, 40), image.letter(42, 40), image.letter(54, 40), image.letter(32, 2)]).to.eql([...'WW..']);
  });

  it('shade a normal map, which turns and flips with its node', () => {
    const facing = (normal) =>
      wall({ normal: flat(normal) })
        .withRef(1, 1)
        .moveTo(32, 32);
    const [right, up] = [facing([255, 128, 128, 255]), facing([128, 255, 128, 255])];
    const under = (heading, nodes) => nodes.map((node) => lit(node, Light.Direction(heading)).at(32, 32)[0]);
    expectColor(under(Math.PI, [right, right.flipHorizontal(), up.rotateTo(Math.PI / 2)]), [180, 0, 180]);
    expectColor(under(Math.PI / 2, [up, up.flipVertical(), right.rotateTo(-Math.PI / 2)]), [180, 0, 180]);
  });

  it('glint on what is smooth, and not on what is rough', () => {
    const lamp = Light.Point(origin, { color: RGBA.Black, specular: RGBA.Cyan, falloff: Falloff.None() });
    expect(['.', 'W'].map((shade) => lit(wall({ roughness: flat(shade) }), lamp).letter(0, 0))).to.eql(['C', '.']);
  });

  it('shine on their own layer only', () => {
    const scene = [Layer(wall()).addLights(Light.Ambient(RGBA.Red)), Layer(wall().moveTo(2, 0))];
    expect(rowsOf(scene, 4, 1)).to.equal('RR..');
  });

  it('report a ninth', () => {
    const lights = Array(9).fill(Light.Ambient(RGBA(0.1, 0, 0)));
    expect(lit(wall(), ...lights.slice(1)).warnings).to.eql([]);
    const image = draw(
      Layer(wall())
        .withKey('cave')
        .addLights(...lights),
    );
    expect(image.warnings.join()).to.contain('Layer "cave" has 9 lights');
    expectColor(image.at(0, 0), [204, 0, 0, 255]);
  });
});
