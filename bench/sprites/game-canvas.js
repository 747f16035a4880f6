import { Point, RGBA, Rectangle } from '../../src/math/index.js';
import { CloneBatch, Fill, Material } from '../../src/render/index.js';
import { createRenderer } from '../../src/render/renderer.js';
import { toFragment } from '../../src/scene/fragment.js';
import { Graphic, Group, Mesh, Shape, Sprite, Stroke } from '../../src/scene/index.js';
import { HEIGHT, SIZE, TINTS, WIDTH, images, shapeAt } from './scenes.js';

export async function gameCanvas() {
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  const gl = canvas.getContext('webgl2', { antialias: false, depth: false, stencil: false });
  const renderer = createRenderer(gl);
  const pictures = new Map(images().map((source) => [{ load() {} }, { name: '', width: SIZE, height: SIZE, source }]));
  const view = { width: WIDTH, height: HEIGHT, magnification: 1, pixelWidth: WIDTH, pixelHeight: HEIGHT };
  const draw = (nodes) => renderer.draw(toFragment(nodes), { assets: pictures, time: 0, view, clearColor: RGBA.Black });

  const graphics = [...pictures.keys()].map((asset) => Graphic(SIZE, SIZE, Material.Bitmap(asset)));
  const white = Fill.Color(RGBA.White);
  const shapes = {
    box: Shape.Box(Rectangle(0, 0, SIZE, SIZE), white),
    circle: Shape.Circle(Point.zero, SIZE / 2, white).withRef(-SIZE / 2, -SIZE / 2),
  };

  // A real game has many kinds of node, and a JavaScript engine runs code that has seen only one kind faster.
  const corners = [Point(0, 0), Point(9, 0), Point(0, 9)];
  const sprite = Sprite(graphics[0].data.material, { idle: { frames: [{ crop: Rectangle(0, 0, 4, 4) }] } });
  const line = Shape.Line(corners[0], corners[1], Stroke(1));
  const kinds = [graphics[0], shapes.box, sprite, line, Group(sprite), Mesh(corners), Shape.Polygon(corners, white)];
  for (let i = 0; i < 50; i++) draw(kinds.map((node) => node.moveTo(i / 3, i / 7).rotateTo(i / 5)));

  function start(scene, { positions, angles }) {
    const { count, textures = 1, spin, clones } = scene;
    if (clones) return { frame: () => draw(CloneBatch(graphics[0], { positions })), stop() {} };
    const tinted = TINTS.map((tint) => graphics[0].withRef(4, 4).withTint(RGBA.fromHex(tint.toString(16))));
    const blanks = Array.from({ length: count }, (_, i) =>
      spin ? tinted[i % tinted.length] : (shapes[shapeAt(scene, i)] ?? graphics[i % textures]),
    );
    // This is a game's `present`: every node is made afresh in every frame.
    const present = spin
      ? () => blanks.map((blank, i) => blank.moveTo(positions[2 * i], positions[2 * i + 1]).rotateTo(angles[i]))
      : () => blanks.map((blank, i) => blank.moveTo(positions[2 * i], positions[2 * i + 1]));
    return { frame: () => draw(present()), stop() {} };
  }
  return { gl, start };
}
