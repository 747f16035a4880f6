import { expect } from '@open-wc/testing';
import { Blend, Camera, CloneBatch, Fill, FillType, Graphic, Group, Layer, Light, Material, Mesh } from 'game-canvas';
import { Point, RGBA, Rectangle, SceneUpdateFragment, Shape, StaticBatch, Stroke } from 'game-canvas';
import { IDLE_FRAMES, MAX_HELD } from '../../src/render/resources.js';
import { createContext, createStage, errorOf, expectColor, picture } from './stage.js';

const { draw, gl } = createStage();
const red = Fill.Color(RGBA.Red);
const graphic = Graphic(2, 2, Material.Bitmap(picture('RG', 'BY')));

/** Keeps the set of GL objects that a context has made and not deleted. */
function watch(context) {
  const live = new Set();
  for (const kind of ['Buffer', 'Texture', 'Program', 'Shader', 'VertexArray', 'Framebuffer', 'Sampler']) {
    const [create, remove] = ['create', 'delete'].map((verb) => context[verb + kind].bind(context));
    context[`create${kind}`] = (...args) => {
      const made = create(...args);
      live.add(made);
      return made;
    };
    context[`delete${kind}`] = (object) => (live.delete(object), remove(object));
  }
  return live;
}

const textures = (live) => [...live].filter((object) => object instanceof WebGLTexture).length;

const everything = [
  StaticBatch(graphic.withScale(4)),
  Layer(Graphic(2, 2, Material.Lit(picture('WW', 'WW')))).addLights(Light.Ambient(RGBA.Cyan)),
  Layer(CloneBatch(graphic, { positions: Array(80).fill(5) })).withBlend(Blend.Min),
  Layer(Shape.Circle(Point(4), 3, red)).withBlend(Blend.Mask(graphic.moveTo(3, 3))),
];

describe('right pixels', () => {
  // A green tile in a red surround, on a black screen: a seam shows as black, and bleeding as red.
  const atlas = picture('RRRRRR', ...Array(4).fill('RGGGGR'), 'RRRRRR');
  const far = 100_000;
  const floorOf = (material = Material.Bitmap(atlas)) => {
    const tile = Graphic(4, 4, material).withCrop(Rectangle(1, 1, 4, 4));
    return Array.from({ length: 1600 }, (_, i) => tile.moveTo(4 * (i % 40), 4 * Math.floor(i / 40)));
  };
  const floors = {
    sharp: Group(floorOf(Material.Bitmap(atlas))),
    smooth: Group(floorOf(Material.Bitmap(atlas, { smooth: true }))),
    repeated: Group(floorOf(Material.Bitmap(atlas, { fillType: FillType.Tile }))),
    lit: Group(floorOf(Material.Lit(atlas))),
    cloned: CloneBatch(floorOf()[0], { positions: floorOf().flatMap(({ x, y }) => [x, y]) }),
    static: StaticBatch(floorOf(Material.Bitmap(atlas))),
  };

  for (const [name, floor] of Object.entries(floors)) {
    it(`leaves no seam and no bleeding between ${name} tiles under a moving, zoomed camera`, () => {
      for (let step = 0; step < 24; step++) {
        const target = Point(far + 80 + step * 0.125, far + 80 - step * 0.37);
        const camera = Camera.LookAt(target, { zoom: 0.75 + step * 0.25, rotation: step % 4 === 3 ? step : 0 });
        const layer = Layer(floor.moveTo(far, far)).withCamera(camera).addLights(Light.Ambient(RGBA.White));
        const { rows } = draw(layer, { width: 64, ratio: step % 2 ? 1.25 : 1 });
        expect(rows.join('').replaceAll('G', ''), `step ${step}`).to.equal('');
      }
    });
  }

  it('leaves no dark fringe on a soft edge', () => {
    const soft = Graphic(2, 1, Material.Bitmap(picture('W_'), { smooth: true })).withScale(4, 8);
    const circle = Shape.Circle(Point(4), 2.7, Fill.Color(RGBA.White));
    expect(draw([soft, circle], { clearColor: RGBA.White }).rows.join('')).to.match(/^W+$/);
  });

  it('keeps a transparent background premultiplied', () => {
    const image = draw(graphic.withAlpha(0.4), { clearColor: RGBA.Zero });
    expectColor([...image.at(0, 0), ...image.at(5, 5)], [102, 0, 0, 102, 0, 0, 0, 0]);
  });

  it('draws the last pixel of an image at the size limit, and names an image beyond it', () => {
    const limit = gl.getParameter(gl.MAX_TEXTURE_SIZE);
    const wide = (width) => Graphic(1, 1, Material.Bitmap(picture('R'.repeat(width - 1) + 'G')));
    expect(draw(wide(limit).withCrop(Rectangle(limit - 2, 0, 2, 1))).rows[0]).to.equal('RG......');
    const { code, message } = errorOf(() => draw(wide(limit + 1)));
    expect(code).to.equal('render-limit');
    expect(message)
      .to.contain(`test.png is ${limit + 1}×1`)
      .and.contain(String(limit));
  });

  it('drops a node with NaN or Infinity in it, and draws the rest', () => {
    for (const bad of [NaN, Infinity]) {
      const corners = [Point(0, 0), Point(bad, 0), Point(0, 9)];
      const nodes = [
        graphic,
        Shape.Circle(Point(1), 9, red),
        StaticBatch(graphic),
        Shape.Polygon(corners.with(1, Point(9, 0)), red),
      ];
      const scene = [
        graphic.moveTo(2, 0),
        nodes.map((node) => [node.moveTo(bad, 0), node.rotateTo(bad), node.withScale(bad)]),
        [Shape.Polygon(corners, red), Mesh(corners), Shape.Line(...corners.slice(0, 2), Stroke(1, RGBA.Red))],
        [CloneBatch(graphic, { positions: Array(80).fill(bad) }), Group(graphic).withClip(Rectangle(NaN, 0, 1, 1))],
        graphic.moveTo(4, 0).withDepth(bad),
      ];
      expect(draw(scene, { width: 6, height: 2 }).rows).to.eql(['..RGRG', '..BYBY']);
    }
  });

  it('draws every copy of a graphic as the batch grows and fills, with culled ones among them', () => {
    const dot = Graphic(1, 1, Material.Bitmap(picture('G')));
    const dots = Array.from({ length: 100 * 110 }, (_, i) => dot.moveTo(i % 110, Math.floor(i / 110)));
    const { rows, drawCalls } = createStage().draw(dots, { width: 100 });
    expect([rows.join('').replaceAll('G', ''), drawCalls]).to.eql(['', 3]);
  });

  it('keeps many plain quads out of the dearer shader of a rounded box, and splits no more after that', () => {
    const [dot, disc] = [Shape.Box(Rectangle(0, 0, 1, 1), red), Shape.Circle(Point(4, 4), 3, red)];
    const many = Array(100).fill(dot);
    expect(draw([dot, disc]).drawCalls).to.equal(1);
    expect(draw([many, disc, many, disc]).drawCalls).to.equal(2);
  });

  it("leaves out a large border's middle, and draws the same pixels", () => {
    const context = createContext();
    const [stage, drawElements] = [createStage(context), context.drawElements.bind(context)];
    let quads;
    context.drawElements = (mode, count, ...rest) => ((quads = count / 6), drawElements(mode, count, ...rest));
    for (const [radius, border, scale] of [
      [9, 1.5, 1],
      [2, 7, 1.1],
      [3, 0.4, 0.9],
    ]) {
      const frame = Shape.Box(Rectangle(5.3, 4.5, 70, 61), Fill.None, Stroke(border, RGBA(1, 1, 1, 0.6)));
      const node = frame.withCornerRadius(radius).withScale(scale);
      // The least turn has it drawn whole.
      const whole = stage.draw(node.rotateTo(1e-12), { width: 90 });
      expect(quads).to.equal(1);
      const parts = stage.draw(node, { width: 90 });
      expect(quads).to.equal(4);
      const gaps = Array.from({ length: 90 * 90 }, (_, i) => [i % 90, Math.floor(i / 90)]).map((at) =>
        Math.abs(parts.at(...at)[0] - whole.at(...at)[0]),
      );
      // The rasteriser rounds each corner to a sixteenth of a pixel, at worst.
      expect(Math.max(...gaps)).to.be.below(16);
    }
  });

  it('names a value that is not a node', () => {
    expect(errorOf(() => draw([graphic, 'hello']))).to.include({ code: 'bad-scene' });
  });

  it('keeps a long list of nodes without copying it', () => {
    const nodes = Array(100_000).fill(graphic);
    let kept = SceneUpdateFragment(nodes, Layer()).layers[0].nodes;
    while (kept.length === 1) [kept] = kept;
    expect(kept === nodes).to.equal(true);
  });
});

describe('GL objects', () => {
  it('are shared on a context, and all freed with the last renderer', () => {
    const context = createContext();
    const live = watch(context);
    const [first, second] = [createStage(context), createStage(context)];
    const { rows } = first.draw(everything);
    const count = live.size;
    expect([second.draw(everything).rows, live.size]).to.eql([rows, count]);
    first.renderer.dispose();
    expect([second.draw(everything).rows, live.size]).to.eql([rows, count]);
    second.renderer.dispose();
    expect(live.size).to.equal(0);
  });

  it('stay bounded under a new picture and a new size every frame, and go when long idle', () => {
    const context = createContext();
    const live = watch(context);
    const stage = createStage(context);
    for (let size = 1; size < 20; size++) stage.draw(Layer().withBlend(Blend.Lighting()), { width: size });
    expect(textures(live)).to.equal(1);
    const fresh = () => Graphic(1, 1, Material.Bitmap(picture('R')));
    for (let frame = 0; frame < 40; frame++) {
      stage.draw(Array.from({ length: 20 }, fresh));
      expect(live.size).to.be.at.most(MAX_HELD + 10);
    }
    const view = { width: 1, height: 1, magnification: 1, pixelWidth: 1, pixelHeight: 1 };
    for (let i = 0; i < IDLE_FRAMES; i++)
      stage.renderer.draw(SceneUpdateFragment.empty, { view, clearColor: RGBA.Red });
    const isProgram = (object) => object instanceof WebGLProgram || object instanceof WebGLShader;
    expect([...live].filter((object) => !isProgram(object))).to.eql([]);
  });

  it('come back after the context is lost', async () => {
    const context = createContext();
    const loser = context.getExtension('WEBGL_lose_context');
    const next = (type) => new Promise((done) => context.canvas.addEventListener(type, done, { once: true }));
    context.canvas.addEventListener('webglcontextlost', (event) => event.preventDefault());
    const before = createStage(context);
    const { rows } = before.draw(everything);
    const lost = next('webglcontextlost');
    // The context goes in the middle of a frame, just before new shaders and textures are needed.
    const trigger = graphic.withMaterial({ paint: () => loser.loseContext() });
    const smooth = Graphic(1, 1, Material.Bitmap(picture('R'), { smooth: true }));
    before.draw([
      trigger,
      StaticBatch(smooth),
      everything,
      Graphic(1, 1, Material.Lit(picture('R'), { normal: picture('B') })),
    ]);
    before.draw(everything);
    await lost;
    before.renderer.dispose();
    await new Promise((done) => setTimeout(done));
    loser.restoreContext();
    await next('webglcontextrestored');
    expect(createStage(context).draw(everything).rows).to.eql(rows);
  });

  it('leave the rest of a shared canvas alone, whatever state another game left', () => {
    const { rows } = draw(everything);
    const other = createStage();
    other.draw([], { width: 16, clearColor: RGBA.Magenta });
    const failing = Group(Group(graphic, 'oops').withBlend(Blend.Add))
      .withBlend(Blend.Min)
      .withClip(Rectangle(0, 0, 1, 1));
    errorOf(() => other.draw(failing, { width: 16, clearColor: RGBA.Magenta }));
    expect(draw(everything).rows).to.eql(rows);
    const outside = new Uint8Array(4);
    gl.readPixels(8, 8, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, outside);
    expect([...outside]).to.eql([255, 0, 255, 255]);
    expect(other.draw(everything).rows).to.eql(rows);
  });
});
