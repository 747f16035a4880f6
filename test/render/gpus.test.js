// What differs between GPUs and browsers, or goes wrong at the edges of single precision.
import { expect } from '@open-wc/testing';
import { Camera, CloneBatch, Fill, FillType, Graphic, Group, Layer, Light, Material, Mesh } from 'game-canvas';
import { Point, RGBA, Rectangle, Shader, Shape, StaticBatch } from 'game-canvas';
import { IDLE_FRAMES } from '../../src/render/resources.js';
import { createContext, createStage, expectColor, picture } from './stage.js';

const { draw } = createStage();
const image = picture('RG', 'BY');
const plain = Shader.entity({});
const inLight = (...nodes) => Layer(nodes).addLights(Light.Ambient(RGBA.White));

describe('flat values', () => {
  const byCorner = Shader.entity({
    vertex: 'flat out vec2 corner; vec4 vertex(vec4 position) { corner = UV; return position; }',
    fragment: 'flat in vec2 corner; vec4 fragment(vec4 color) { return vec4(corner, 0, 1); }',
  });
  const nodes = [
    Graphic(2, 2, Material.Bitmap(picture('CM', 'MC'))).withScale(2),
    Graphic(2, 2, Material.Bitmap(image)).moveTo(4, 0).withScale(2),
    Graphic(4, 4, Material.Bitmap(image, { fillType: FillType.Tile })).moveTo(0, 4),
    Shape.Circle(Point(6), 2, Fill.Color(RGBA.White)),
    Graphic(4, 4, Material.Lit(image, { fillType: FillType.Tile })).moveTo(8, 0),
  ];

  /** A context that takes flat values from the first vertex: each triangle is turned so that its first comes last. */
  function contextForFirst(isOffered) {
    const gl = createContext();
    const { bufferData, getExtension, drawElements } = gl;
    const seen = { convention: 0x8e4e, whileDrawing: new Set() };
    const extension = { provokingVertexWEBGL: (convention) => (seen.convention = convention) };
    gl.getExtension = (name) =>
      name === 'WEBGL_provoking_vertex' ? (isOffered ? extension : null) : getExtension.call(gl, name);
    gl.drawElements = (...args) => (seen.whileDrawing.add(seen.convention), drawElements.apply(gl, args));
    gl.bufferData = (target, data, usage) => {
      const turned = (_, i) => data[i - (i % 3) + ((i + 1) % 3)];
      bufferData.call(gl, target, target === gl.ELEMENT_ARRAY_BUFFER ? data.map(turned) : data, usage);
    };
    return { gl, seen };
  }

  it('are right under either convention', () => {
    const scene = inLight(nodes, StaticBatch(nodes).moveTo(0, 8));
    const { gl } = contextForFirst(false);
    expect(createStage(gl).draw(scene, { width: 16 }).rows).to.eql(draw(scene, { width: 16 }).rows);
  });

  it("come from the first vertex where that is offered, an author's too, and the default is put back", () => {
    const scene = inLight(nodes, Graphic(4, 4, Material.Custom(byCorner)).moveTo(8, 8));
    const { gl, seen } = contextForFirst(true);
    expect(createStage(gl).draw(scene, { width: 16 }).rows).to.eql(draw(scene, { width: 16 }).rows);
    expect([[...seen.whileDrawing], seen.convention]).to.eql([[0x8e4d], 0x8e4e]);
  });
});

describe('a smooth picture that is shrunk', () => {
  const smooth = { smooth: true };
  const corner = (u, v) => ({ x: u, y: v, u, v });
  /** Each way to draw a crop, at the origin and at its own size. */
  const ways = {
    bitmap: (source, crop) => Graphic(1, 1, Material.Bitmap(source, smooth)).withCrop(crop),
    tiled: (source, crop) =>
      Graphic(crop.width, crop.height, Material.Bitmap(source, { ...smooth, fillType: FillType.Tile })).withCrop(crop),
    lit: (source, crop) => Graphic(1, 1, Material.Lit(source, smooth)).withCrop(crop),
    custom: (source, crop) => Graphic(1, 1, Material.Custom(plain, { ...smooth, channels: [source] })).withCrop(crop),
    cloned: (source, crop) => CloneBatch(ways.bitmap(source, crop), { positions: new Float32Array(80) }),
    static: (source, crop) => StaticBatch(ways.bitmap(source, crop)),
    mesh: (source, { x, y, right, bottom }) => {
      const corners = [corner(x, y), corner(right, y), corner(x, bottom), corner(right, bottom)];
      return Group(Mesh(corners, { picture: source, indices: [0, 1, 2, 1, 2, 3], smooth: true }).moveTo(-x, -y));
    },
  };
  const stripes = picture(...Array(64).fill('WWW.WWWW'.repeat(8)));

  for (const [name, make] of Object.entries(ways)) {
    it(`keeps its mean colour as it moves: ${name}`, () => {
      const node = make(stripes, Rectangle(0, 0, 64, 64)).withScale(1 / 8);
      for (const x of [0, 0.06, 0.3, 0.5, 0.9])
        expectColor(draw(inLight(node.moveTo(x, 0))).at(4, 4), [223, 223, 223], 3);
    });

    it(`takes nothing from its neighbours in an atlas of an odd size: ${name}`, () => {
      const row = (y) => (y >= 13 && y < 63 ? 'R'.repeat(21) + 'G'.repeat(45) + 'R'.repeat(25) : 'R'.repeat(91));
      const node = make(picture(...Array.from({ length: 75 }, (_, y) => row(y))), Rectangle(21, 13, 45, 50));
      for (const scale of [0.55, 0.4, 0.25, 0.13, 0.07, 0.03]) {
        const { bytes } = draw(inLight(node.withScale(scale).moveTo(0.3, 0.2)), { width: 32 });
        const most = (channel) => Math.max(...bytes.filter((_, i) => i % 4 === channel));
        expect([most(0), most(1)], `at ${scale}`).to.eql([0, 255]);
      }
    });
  }

  it('leaves a sharp use of the same picture sharp', () => {
    const sharp = Graphic(64, 64, Material.Bitmap(stripes)).withScale(1 / 4);
    const { rows } = draw([ways.bitmap(stripes, Rectangle(0, 0, 64, 64)).withScale(1 / 8), sharp]);
    expect(rows[0]).to.match(/^[W.]+$/);
  });
});

describe('a crop beyond its picture', () => {
  const beyond = (material) => Graphic(1, 1, material).withCrop(Rectangle(-1, -1, 4, 4));
  const expected = ['....', '.RG.', '.BY.', '....'];

  it('is clear, whatever shares its batch', () => {
    const other = Graphic(2, 2, Material.Bitmap(image, { smooth: true })).moveTo(3.8, 3.8);
    expect(draw(beyond(Material.Bitmap(image)), { width: 4 }).rows).to.eql(expected);
    expect(draw([beyond(Material.Bitmap(image)), other], { width: 4 }).rows).to.eql(expected);
  });

  it('is clear when smooth, lit or cloned', () => {
    const smooth = beyond(Material.Bitmap(image, { smooth: true }));
    const clones = (blank) => CloneBatch(blank, { positions: new Float32Array(80) });
    for (const node of [smooth, beyond(Material.Lit(image)), clones(smooth), clones(beyond(Material.Bitmap(image)))]) {
      expect(draw(inLight(node), { width: 4 }).rows).to.eql(expected);
    }
  });
});

describe('ten million pixels from the origin', () => {
  const FAR = 10_000_000;
  const odd = picture('RGBYC', 'GBYCM', 'BYCMW');
  const graphic = Graphic(5, 3, Material.Bitmap(odd));
  const tile = { fillType: FillType.Tile };
  const gradient = Fill.LinearGradient(Point.zero, RGBA.Red, Point(8, 0), RGBA.Blue);
  /** Each gives a node that shows the same near any x that is a whole number of tiles. */
  const scenes = {
    'a static batch': (x) =>
      StaticBatch(graphic.moveTo(-50, 0), graphic.moveTo(x + 1, 1), Shape.Box(Rectangle(x + 1, 5, 8, 2), gradient)),
    'a moved static batch': (x) => StaticBatch(graphic).moveTo(x + 1, 1),
    'a tiled graphic': (x) => Graphic(2 * x + 100, 100, Material.Bitmap(odd, tile)),
    'a flipped tiled graphic': (x) => Graphic(2 * x + 100, 100, Material.Bitmap(odd, tile)).flipHorizontal(true),
    'a tiled lit graphic': (x) => Graphic(2 * x + 100, 100, Material.Lit(odd, tile)),
    'a tiled custom graphic': (x) => Graphic(2 * x + 100, 100, Material.Custom(plain, { ...tile, channels: [odd] })),
    'a tiled graphic in a static batch': (x) => StaticBatch(scenes['a tiled graphic'](x)),
    clones: (x) => CloneBatch(graphic, { positions: Float32Array.from({ length: 80 }, (_, i) => (i % 2 ? 1 : x + 1)) }),
  };

  for (const [name, at] of Object.entries(scenes)) {
    it(`${name} looks as it does near it`, () => {
      const view = (x) =>
        draw(inLight(at(x)).withCamera(Camera.Fixed(Point(x - 1 / 3 + 1, 0))), { width: 30, magnification: 3 });
      const [near, far] = [view(0), view(FAR)];
      expect(near.rows.join('')).to.contain('RRR');
      expect(far.rows).to.eql(near.rows);
      expectColor(far.at(12, 17), near.at(12, 17));
    });
  }
});

describe('a program', () => {
  it('is kept however long it goes unused', () => {
    const gl = createContext(8, 8);
    const stage = createStage(gl);
    const scene = inLight(Graphic(2, 2, Material.Lit(image)), Graphic(2, 2, Material.Custom(plain)));
    const { rows } = stage.draw(scene);
    const view = { width: 1, height: 1, magnification: 1, pixelWidth: 1, pixelHeight: 1 };
    for (let i = 0; i <= IDLE_FRAMES; i++) stage.renderer.draw({ layers: [] }, { view, clearColor: RGBA.Red }, false);
    gl.createProgram = () => expect.fail('It was compiled again.');
    expect(stage.draw(scene).rows).to.eql(rows);
  });
});
