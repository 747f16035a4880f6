import { expect } from '@open-wc/testing';
import { Fill, FillType, Graphic, Group, Material, Point, RGBA, Rectangle, Shape, Sprite, Stroke } from 'game-canvas';
import { createStage, expectColor, picture } from './stage.js';

const { draw } = createStage();
const quarters = picture('RG', 'BY');
const graphic = Graphic(2, 2, Material.Bitmap(quarters));
const box = (x, y, width, height, color = RGBA.Red) => Shape.Box(Rectangle(x, y, width, height), Fill.Color(color));
const rowsOf = (scene, width = 4, height = width, more = {}) => draw(scene, { width, height, ...more }).rows.join(' ');

describe('Graphic', () => {
  it('draws a picture or an asset at its position', () => {
    const fromAsset = Graphic(2, 2, Material.Bitmap({ load() {}, value: quarters }));
    expect(rowsOf([graphic, fromAsset.moveTo(Point(2, 2))])).to.equal('RG.. BY.. ..RG ..BY');
  });

  it('crops, and takes the size of the crop', () => {
    expect(rowsOf(graphic.withCrop(Rectangle(1, 0, 1, 2)), 2)).to.equal('G. Y.');
  });

  it('leaves the rest empty when it is larger than its picture', () => {
    expect(rowsOf(graphic.withSize(3, 3), 3)).to.equal('RG. BY. ...');
  });

  it('flips in its box, subtracts its ref, scales, rotates clockwise, then moves', () => {
    const node = graphic.flipHorizontal().withRef(1, 0).withScale(2, 1);
    expect(rowsOf(node.moveTo(2, 0))).to.equal('GGRR YYBB .... ....');
    expect(rowsOf(node.rotateTo(Math.PI / 2).moveTo(2, 2))).to.equal('YG.. YG.. BR.. BR..');
    expect(rowsOf(graphic.flipVertical(), 2)).to.equal('BY RG');
  });

  it('is magnified with sharp pixels, at any device ratio', () => {
    expect(rowsOf(graphic, 4, 4, { magnification: 2 })).to.equal('RRGG RRGG BBYY BBYY');
    expect(rowsOf(graphic, 6, 6, { magnification: 3, ratio: 1.37 })).to.match(/^[RGBY ]+$/);
  });

  it('stretches, tiles and nine-slices', () => {
    const filled = (source, fillType, size) => Graphic(size, size, Material.Bitmap(source, { fillType }));
    expect(rowsOf(filled(quarters, FillType.Stretch, 4))).to.equal('RRGG RRGG BBYY BBYY');
    const tiled = filled(picture('WWW', 'WRG', 'WBY'), FillType.Tile, 3).withCrop(Rectangle(1, 1, 2, 2));
    expect(rowsOf(tiled)).to.equal('RGR. BYB. RGR. ....');
    const frame = picture('RGB', 'YWC', 'BMR');
    expect(rowsOf(filled(frame, FillType.NineSlice(1), 4))).to.equal('RGGB YWWC YWWC BMMR');
    expect(rowsOf(filled(frame, FillType.NineSlice(1), 2), 2)).to.equal('RB BR');
  });

  it('blends texels when smooth', () => {
    const smooth = Graphic(2, 1, Material.Bitmap(picture('RB'), { smooth: true })).withScale(4);
    expectColor(draw(smooth).at(3, 1), [159, 0, 96, 255]);
  });
});

describe('Sprite', () => {
  it('draws a trimmed, rotated frame about its pivot', () => {
    const frame = { crop: Rectangle(0, 0, 2, 3), rotated: true, offset: Point(1, 2), pivot: Point(1, 1) };
    const sprite = Sprite(Material.Bitmap(picture('YR', 'CG', 'MB')), { idle: { frames: [frame] } });
    expect(rowsOf(sprite)).to.equal('.... RGB. YCM. ....');
  });
});

describe('shapes', () => {
  it('strokes a box inside its edge', () => {
    expect(rowsOf(box(0, 0, 4, 3).withStroke(Stroke(1, RGBA.Blue)))).to.equal('BBBB BRRB BBBB ....');
  });

  it('keeps all four sides of a stroke that is thinner than a device pixel', () => {
    const image = draw(box(0, 0, 20, 20).withFill(Fill.None).withStroke(Stroke(1, RGBA.Red)).withScale(0.4));
    expectColor(
      [image.at(4, 0), image.at(0, 4), image.at(7, 4), image.at(4, 7)].map(([red]) => red),
      [102, 102, 102, 102],
    );
  });

  it('fills and strokes a circle, with an antialiased rim', () => {
    const image = draw(Shape.Circle(Point(16, 16), 12, Fill.Color(RGBA.Red), Stroke(3, RGBA.Blue)), { width: 32 });
    expect([16, 23, 26, 29].map((x) => image.letter(x, 16)).join('')).to.equal('RRB.');
    expect(image.letter(5, 5)).to.equal('.');
    expectColor(image.at(24, 24), [0, 0, 122, 255], 8);
  });

  it('draws a line of its width between its ends', () => {
    const image = draw(Shape.Line(Point(4, 4), Point(28, 28), Stroke(4, RGBA.Green)), { width: 32 });
    const points = [Point(4), Point(16), Point(27), Point(16, 21), Point(31)];
    expect(points.map(({ x, y }) => image.letter(x, y)).join('')).to.equal('GGG..');
  });
});

describe('Group', () => {
  it('transforms, tints and clips its children', () => {
    const group = Group(box(0, 0, 1, 1, RGBA.White), [false, box(1, 0, 9, 1, RGBA.Cyan)]).withTint(RGBA.Yellow);
    expect(
      rowsOf(
        group
          .withClip(Rectangle(0, 0, 1.5, 1))
          .withScale(2)
          .moveTo(0, 1),
      ),
    ).to.equal('.... YYG. YYG. ....');
  });
});

describe('batching', () => {
  it('draws eight textures and shapes in one call, and a ninth texture in another', () => {
    const dots = [...'RGBYCMWRG'].map((letter, x) => Graphic(1, 1, Material.Bitmap(picture(letter))).moveTo(x, 0));
    const shapes = [box(0, 1, 9, 1), Shape.Circle(Point(4, 6), 2, Fill.Color(RGBA.Red))];
    expect(draw([shapes, dots.slice(0, 8)], { width: 9 }).drawCalls).to.equal(1);
    const image = draw([shapes, dots], { width: 9 });
    expect([image.drawCalls, ...image.rows.slice(0, 2)]).to.eql([2, 'RGBYCMWRG', 'RRRRRRRRR']);
  });
});
