import { expect } from '@open-wc/testing';
import { Blend, Camera, CloneBatch, Fill, Graphic, Group, Layer, Light, Material, Mesh } from 'game-canvas';
import { Point, RGBA, Rectangle, Shape, Sprite, StaticBatch, Stroke, framesOf } from 'game-canvas';
import { boundsOf } from '../../src/scene/bounds.js';
import { createStage, environment, errorOf, expectColor, picture } from './stage.js';

const { draw, gl } = createStage();
const red = Fill.Color(RGBA.Red);
const quarters = picture('RG', 'BY');
const graphic = Graphic(2, 2, Material.Bitmap(quarters));
const rowsOf = (scene, width = 4, height = width, more) => draw(scene, { width, height, ...more }).rows.join(' ');
const points = (...numbers) => numbers.flatMap((x, i) => (i % 2 ? [] : [Point(x, numbers[i + 1])]));
const differing = (one, other) => one.bytes.filter((byte, i) => Math.abs(byte - other.bytes[i]) > 2).length;

describe('Sprite', () => {
  const strip = Material.Bitmap(picture('RGB'));
  const frames = framesOf(Rectangle(0, 0, 1, 1), 3);
  const film = (sprite) => Array.from({ length: 9 }, (_, i) => rowsOf(sprite, 1, 1, { time: i / 10 })).join('');

  for (const [cycle, expected, duration] of [
    [{}, 'RGBRGBRGB', Infinity],
    [{ mode: 'once' }, 'RGBBBBBBB', 0.3],
    [{ mode: 'reverse' }, 'BGRBGRBGR', Infinity],
    [{ mode: 'ping-pong' }, 'RGBGRGBGR', Infinity],
    [{ mode: 'ping-pong-reverse', repeat: 2 }, 'BGRGBBBBB', 0.5],
    [{ repeat: 2 }, 'RGBRGBBBB', 0.6],
    [{ frameDuration: 0.2, frames: frames.with(1, { ...frames[1], duration: 0.3 }) }, 'RRGGGBBRR', Infinity],
  ]) {
    it(`plays ${expected}`, () => {
      const sprite = Sprite(strip, { run: { frames, ...cycle } });
      expect([film(sprite), Number(sprite.duration.toFixed(6))]).to.eql([expected, duration]);
    });
  }

  it('plays a named cycle from a start, or holds a moment', () => {
    const sprite = Sprite(strip, { idle: { frames: [frames[2]], mode: 'ping-pong' }, run: { frames } });
    expect([sprite, sprite.play('run', 0.4), sprite.play('run').at(0.15)].map(film).join(' ')).to.equal(
      'BBBBBBBBB RRRRRGBRG GGGGGGGGG',
    );
    expect(errorOf(() => sprite.play('fly')).message).to.contain('"fly". Use one of: idle, run.');
  });
});

describe('shapes', () => {
  const notched = points(0, 0, 1, 0, 1, 2, 3, 2, 3, 0, 4, 0, 4, 3, 0, 3);

  it('fills a concave polygon, in either order and with a repeated corner', () => {
    for (const corners of [notched, [notched[0], ...notched.toReversed()]]) {
      expect(rowsOf(Shape.Polygon(corners, red))).to.equal('R..R R..R RRRR ....');
    }
  });

  it('fills a polygon of 20,000 corners to its true area', () => {
    const radiusAt = (angle) => 24 + 6 * Math.sin(5 * angle);
    const angles = Array.from({ length: 20_000 }, (_, i) => (i * Math.PI) / 10_000);
    const flower = Shape.Polygon(
      angles.map((angle) => Point(radiusAt(angle), 0).rotateBy(angle)),
      red,
    );
    const { bytes } = draw(flower.moveTo(32, 32), { width: 64 });
    const area = bytes.reduce((sum, byte, i) => (i % 4 ? sum : sum + byte / 255), 0);
    expect(area).to.be.closeTo(Math.PI * (24 ** 2 + 6 ** 2 / 2), 30);
  });

  it('strokes a polygon evenly, corners included', () => {
    const outline = Shape.Polygon(points(2, 2, 7, 2, 7, 7, 2, 7), Fill.None, Stroke(2, RGBA(1, 0, 0, 0.4)));
    const image = draw(outline, { width: 9 });
    const reds = points(1, 1, 2, 2, 4, 1, 7, 7, 4, 4, 0, 0).map(({ x, y }) => image.at(x, y)[0]);
    expectColor(reds, [102, 102, 102, 102, 0, 0]);
  });

  it('rounds the corners of a box', () => {
    const image = draw(Shape.Box(Rectangle(0, 0, 32, 20), red, Stroke(2, RGBA.Blue)).withCornerRadius(8), {
      width: 32,
    });
    const letters = points(0, 0, 31, 19, 16, 0, 16, 1, 16, 2, 0, 10, 5, 5).map(({ x, y }) => image.letter(x, y));
    expect(letters.join('')).to.equal('..BBRBR');
  });

  it('fills with gradients that follow the shape', () => {
    const linear = Fill.LinearGradient(Point(2.5, 0), RGBA.Red, Point(12.5, 0), RGBA.Blue);
    for (const shape of [
      Shape.Box(Rectangle(0, 0, 16, 16), linear),
      Shape.Polygon(points(0, 0, 32, 0, 0, 32), linear),
    ]) {
      const image = draw(shape.rotateTo(Math.PI / 2).moveTo(16, 0), { width: 16 });
      expectColor(
        [1, 4, 14].flatMap((y) => image.at(12, y)),
        [255, 0, 0, 255, 204, 0, 51, 255, 0, 0, 255, 255],
      );
    }
    const glow = Fill.RadialGradient(Point.zero, RGBA.Green, Point(10, 0), RGBA.Zero);
    expectColor(draw(Shape.Circle(Point(10.5), 10, glow), { width: 24 }).at(13, 14), [0, 128, 0, 255]);
  });
});

describe('Mesh', () => {
  const corners = points(0, 0, 4, 0, 0, 4, 4, 4);

  it('maps a picture, and blends colours', () => {
    const vertices = corners.map(({ x, y }) => ({ x, y, u: 2 - x / 2, v: y / 2 }));
    expect(rowsOf(Mesh(vertices, { indices: [0, 1, 2, 1, 2, 3], picture: quarters }))).to.equal('GGRR GGRR YYBB YYBB');
    const colored = [RGBA.Red, RGBA.Green, RGBA.Blue].map((color, i) => ({ ...corners[i], color }));
    expectColor(draw(Mesh(colored)).at(1, 0), [128, 96, 32, 255]);
  });

  it('blends texels when smooth', () => {
    const vertices = corners.map(({ x, y }) => ({ x, y, u: x / 2, v: 0 }));
    const mesh = Mesh(vertices, { indices: [0, 1, 2], picture: picture('RB'), smooth: true });
    expectColor(draw([graphic, mesh]).at(1, 0), [191, 0, 64, 255]);
  });

  it('refuses indices that make no triangles', () => {
    expect(errorOf(() => Mesh(corners)).message).to.contain('has 4 corners');
    expect(errorOf(() => Mesh(corners, { indices: [0, 1, 4] })).message).to.contain('index 4 names no vertex');
  });
});

describe('Material.ImageEffects', () => {
  const pixel = (options) => draw(Graphic(2, 1, Material.ImageEffects(picture('Y_'), options)));

  it('applies alpha, tint, overlay and saturation', () => {
    expectColor(pixel({ alpha: 0.4, tint: RGBA(1, 0.5, 1) }).at(0, 0), [102, 51, 0, 255]);
    expectColor(pixel({ saturation: 0 }).at(0, 0), [237, 237, 237, 255]);
    const overlaid = pixel({ overlay: Fill.Color(RGBA(0, 0, 1, 0.2)) });
    expectColor([...overlaid.at(0, 0), ...overlaid.at(1, 0)], [204, 204, 51, 255, 0, 0, 0, 255]);
    const overlay = Fill.LinearGradient(Point.zero, RGBA.Red, Point(2, 0), RGBA.Blue);
    expectColor(pixel({ overlay }).at(0, 0), [191, 0, 64, 255]);
  });
});

describe('CloneBatch', () => {
  let seed = 7;
  const random = (length, scale) =>
    Float32Array.from({ length }, () => ((seed = (seed * 16807) % 2147483647) / 2147483647) * scale);

  it('draws what the same nodes would, by its fast path and its general one', () => {
    const all = {
      rotations: random(40, 6),
      scales: random(80, 3),
      colors: random(160, 1),
      crops: Array.from({ length: 40 }, (_, i) => [i % 2, 0, 1, 2]).flat(),
    };
    const positions = random(80, 70).map((position) => position - 10);
    const blank = graphic
      .withRef(1, 0.5)
      .flipHorizontal()
      .withScale(3, 2)
      .moveTo(1, 2)
      .withTint(RGBA(1, 0.9, 0.5));
    for (const given of [{}, all, ...Object.entries(all).map(([name, array]) => ({ [name]: array }))]) {
      const { rotations, scales, colors, crops } = given;
      const nodes = Array.from({ length: 40 }, (_, i) => {
        const moved = blank.moveBy(positions[2 * i], positions[2 * i + 1]).rotateBy(rotations?.[i] ?? 0);
        const scaled = moved.scaleBy(scales?.[2 * i] ?? 1, scales?.[2 * i + 1] ?? 1);
        const cropped = crops ? scaled.withCrop(Rectangle(...crops.slice(4 * i, 4 * i + 4))) : scaled;
        return Group(cropped).withTint(colors ? RGBA(...colors.slice(4 * i, 4 * i + 4)) : RGBA.White);
      });
      const general = blank.withMaterial({ paint: (painter, patch) => blank.data.material.paint(painter, patch) });
      const expected = draw(Group(nodes).withScale(1.25), { width: 64 });
      for (const each of [blank, general]) {
        const image = draw(CloneBatch(each, { positions, ...given }).withScale(1.25), { width: 64 });
        // The GPU's sine is less exact than script's, which may move a pixel on a turned edge.
        expect(differing(image, expected), Object.keys(given).join()).to.be.at.most(rotations ? 12 : 0);
      }
    }
  });

  it('is smooth if its blank is', () => {
    const blank = Graphic(2, 1, Material.Bitmap(picture('RB'), { smooth: true })).withScale(4);
    expectColor(draw(CloneBatch(blank, { positions: new Float32Array(80) })).at(3, 1), [159, 0, 96, 255]);
  });

  it('draws more than one call holds, and only its count', () => {
    const positions = new Float32Array(80_002);
    positions.set([2, 2, 0, 2], 79_998);
    expect(rowsOf(CloneBatch(graphic, { positions, count: 40_000 }))).to.equal('RG.. BY.. ..RG ..BY');
  });

  it('refuses an array that is too short', () => {
    const { message } = errorOf(() => CloneBatch(graphic, { positions: [0, 0, 1, 1], colors: [1, 1, 1, 1] }));
    expect(message).to.equal('A CloneBatch of 2 has 4 numbers in colors. Give it 4 a clone.');
  });
});

describe('StaticBatch', () => {
  const gradient = Fill.LinearGradient(Point.zero, RGBA.Red, Point(8, 0), RGBA.Blue);
  const nodes = [
    graphic.withScale(4),
    Shape.Circle(Point(14, 6), 5, red, Stroke(1, RGBA.White.withAlpha(0.9))),
    Shape.Box(Rectangle(0, 10, 8, 4), gradient),
    Graphic(2, 2, Material.Lit(quarters)).withScale(3).moveTo(10, 12),
  ];
  const lit = (node) => Layer(node).addLights(Light.Point(Point(20, 20)));

  it('draws what a group would, wherever it moves, and uploads once', () => {
    const batch = StaticBatch(nodes);
    draw(batch.withScale(2));
    const place = (node) => lit(node.withScale(2).flipVertical().moveTo(3, 5).withAlpha(0.8));
    const expected = draw(place(Group(nodes)), { width: 48 });
    let uploads = 0;
    gl.bufferData = gl.bufferSubData = gl.texImage2D = () => uploads++;
    const image = draw(place(batch), { width: 48 });
    for (const name of ['bufferData', 'bufferSubData', 'texImage2D']) delete gl[name];
    expect([differing(image, expected), uploads]).to.eql([0, 0]);
  });

  it('keeps its edges sharp after growing from almost nothing', () => {
    const shape = Shape.Polygon(points(1, 1, 22, 4, 9, 21), red);
    const batch = StaticBatch(shape);
    draw(batch.withScale(0.02));
    expect(differing(draw(batch, { width: 24 }), draw(shape, { width: 24 }))).to.equal(0);
  });

  it('is culled', () => {
    expect(draw(Layer(StaticBatch(graphic)).withCamera(Camera.Fixed(Point(50)))).drawCalls).to.equal(0);
  });

  it('still draws what it cannot keep, and says so', () => {
    const group = Group(graphic);
    for (const node of [
      group.withClip(Rectangle(0, 0, 9, 9)),
      ...[Blend.Add, Blend.Lighting()].map((blend) => group.withBlend(blend)),
    ]) {
      const image = draw([graphic, StaticBatch(node)], { width: 2 });
      expect(image.rows).to.eql(['RG', 'BY']);
      expect(image.warnings.join()).to.contain('StaticBatch');
    }
  });
});

describe('bounds', () => {
  const frame = { crop: Rectangle(0, 0, 2, 1), rotated: true, pivot: Point(1, 1) };
  const circle = Shape.Circle(Point(3, 1), 6, red);
  const kinds = {
    graphic: graphic.withScale(5, 3),
    sprite: Sprite(Material.Bitmap(quarters), { idle: { frames: [frame] } }).withScale(6),
    box: Shape.Box(Rectangle(1, 2, 14, 9), red, Stroke(2, RGBA.Blue)).withCornerRadius(4),
    circle,
    line: Shape.Line(Point(-4, 3), Point(9, -6), Stroke(4, RGBA.Red)),
    polygon: Shape.Polygon(points(0, 0, 14, 3, 5, 5, 2, 11), red, Stroke(2, RGBA.Blue)),
    mesh: Mesh(points(-5, 0, 7, -4, 3, 9)),
    group: Group(circle.withScale(1, 0.5).rotateTo(1), Group(graphic.withScale(3).rotateTo(2)), Group().moveTo(99, 99)),
    clones: CloneBatch(circle, { positions: [0, 0, 5, 2] }),
    static: StaticBatch(circle, graphic.withScale(4).moveTo(-7, 0)),
  };

  for (const [name, node] of Object.entries(kinds)) {
    it(`agree with what a ${name} draws`, () => {
      for (let turn = 0; turn < 6; turn++) {
        const posed = node
          .flipHorizontal(turn % 2 > 0)
          .flipVertical(turn > 3)
          .scaleBy(2, 1.5);
        const placed = posed
          .withRef(turn / 5, 0)
          .rotateTo(turn * 1.1)
          .moveTo(64, 64);
        const { bytes } = draw(placed, { width: 128, clearColor: RGBA.Zero });
        const covered = [...Array(128 * 128).keys()].filter((i) => bytes[4 * i + 3] > 60);
        const [xs, ys] = [covered.map((i) => i % 128), covered.map((i) => 127 - (i >> 7))];
        const { x, y, right, bottom } = boundsOf(placed, environment);
        expectColor(
          [Math.min(...xs), Math.min(...ys), Math.max(...xs) + 1, Math.max(...ys) + 1],
          [x, y, right, bottom],
          1.3,
        );
      }
    });
  }
});
