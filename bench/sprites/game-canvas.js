import { HEIGHT, SIZE, TINTS, WIDTH, images, shapeAt } from './scenes.js';

/** A real game in a real element. A frame is the page's whole animation-frame callback: input, update and picture. */
export async function gameCanvas(module) {
  const engine = await import(module);
  const { Asset, CloneBatch, Fill, Graphic, Group, Material, Mesh, Point, RGBA, Rectangle, Shape, Sprite, Stroke } =
    engine;
  const assets = images().map((image) => Asset.image(image.toDataURL()));
  let present = () => [];
  const game = engine.defineGame({
    name: 'sprites',
    config: { width: WIDTH, height: HEIGHT },
    assets,
    present: () => present(),
  });
  const element = Object.assign(document.createElement('game-canvas'), { game });
  element.setAttribute('resolution', 'screen');

  // The engine's loop gets its frames from here, as the other engines' do.
  const { requestAnimationFrame } = window;
  let [callback, time] = [undefined, 0];
  const keep = (given) => ((callback = given), 1);
  function frame() {
    window.requestAnimationFrame = keep;
    callback((time += 16));
    window.requestAnimationFrame = requestAnimationFrame;
  }
  window.requestAnimationFrame = keep;
  await document.body.appendChild(element).launch();
  const gl = element.shadowRoot.querySelector('canvas').getContext('webgl2');

  const graphics = assets.map((asset) => Graphic(SIZE, SIZE, Material.Bitmap(asset)));
  const white = Fill.Color(RGBA.White);
  const shapes = {
    box: Shape.Box(Rectangle(0, 0, SIZE, SIZE), white),
    circle: Shape.Circle(Point.zero, SIZE / 2, white).withRef(-SIZE / 2, -SIZE / 2),
  };

  // A real game has many kinds of node, and a JavaScript engine runs code that has seen only one kind faster.
  const corners = [Point(0, 0), Point(9, 0), Point(0, 9)];
  const sprite = Sprite(Material.Bitmap(assets[0]), { idle: { frames: [{ crop: Rectangle(0, 0, 4, 4) }] } });
  const line = Shape.Line(corners[0], corners[1], Stroke(1));
  const kinds = [graphics[0], shapes.box, sprite, line, Group(sprite), Mesh(corners), Shape.Polygon(corners, white)];
  for (let i = 0; i < 50; i++) {
    present = () => kinds.map((node) => node.moveTo(i / 3, i / 7).rotateTo(i / 5));
    frame();
  }

  function start(scene, { positions, angles }) {
    const { count, textures = 1, spin, clones } = scene;
    const tinted = TINTS.map((tint) => graphics[0].withRef(4, 4).withTint(RGBA.fromHex(tint.toString(16))));
    const blanks = Array.from({ length: count }, (_, i) =>
      spin ? tinted[i % tinted.length] : (shapes[shapeAt(scene, i)] ?? graphics[i % textures]),
    );
    // Every node is made afresh in every frame.
    if (clones) present = () => CloneBatch(graphics[0], { positions });
    else if (spin)
      present = () =>
        blanks.map((blank, i) => blank.moveTo(positions[2 * i], positions[2 * i + 1]).rotateTo(angles[i]));
    else present = () => blanks.map((blank, i) => blank.moveTo(positions[2 * i], positions[2 * i + 1]));
    return { frame, stop() {} };
  }
  return { gl, start };
}
