import { expect } from '@open-wc/testing';
import { BoundingCircle, Camera, Fill, Graphic, Group, LineSegment, Material, PixelFont, Point } from 'game-canvas';
import { Polygon, RGBA, Rectangle, Shape, Sprite, Stroke, Text, TextBox, Transform } from 'game-canvas';
import { Asset, Filter, FollowCamera, Gestures, Layer, Sequence, Spring, Timer } from 'game-canvas';
import { Transition, Tween, Volumes } from 'game-canvas';
import { StaticBatch, TAU, degrees, toDegrees } from 'game-canvas';
import { createStage, expectColor, picture } from '../render/stage.js';

const { draw } = createStage();
const image = picture('RG', 'BY');
const material = Material.Bitmap(image);
const red = Fill.Color(RGBA.Red);
const area = Rectangle(0, 0, 2, 2);

describe('whatever moves', () => {
  const movers = {
    Rectangle: area,
    BoundingCircle: BoundingCircle(1, 1, 3),
    LineSegment: LineSegment(Point.zero, Point(1, 1)),
    Polygon: Polygon.fromRectangle(area),
    Camera: Camera.Fixed(Point.zero),
    Graphic: Graphic(2, 2, material),
  };
  for (const [name, mover] of Object.entries(movers)) {
    it(`takes a point or two numbers: ${name}`, () => {
      for (const method of ['moveBy', 'moveTo', 'withRef'].filter((one) => one in mover)) {
        expect(mover[method]({ x: 3, y: 4 })).to.eql(mover[method](3, 4));
        expect(mover[method](3, 4)).not.to.eql(mover);
      }
    });
  }
});

describe('constructors', () => {
  const mistakes = [
    ['Graphic(width', () => Graphic(area, 1, material)],
    ['Graphic(width', () => Graphic(material)],
    ['Graphic(width', () => Graphic(2, 2, image)],
    ['Material.Bitmap(', () => Material.Bitmap('hero.png')],
    ['Sprite(material', () => Sprite(image, { walk: { frames: [{ crop: area }] } })],
    ['Shape.Box(', () => Shape.Box(0, 0, 2, 2)],
    ['Shape.Box(', () => Shape.Box(area, RGBA.Red)],
    ['Shape.Circle(', () => Shape.Circle(1, 1, 5, red)],
    ['Shape.Circle(', () => Shape.Circle(BoundingCircle(1, 1, 5), red)],
    ['Shape.Line(', () => Shape.Line(0, 0, 5, 5)],
    ['Shape.Line(', () => Shape.Line(Point.zero, Point.one, RGBA.Red)],
    ['Shape.Polygon(', () => Shape.Polygon([0, 0, 1, 0, 1, 1], red)],
    ['Fill.Color(', () => Fill.Color('#f00')],
    ['Stroke(', () => Stroke(RGBA.Red, 2)],
    ['Text(', () => Text('a', 'serif')],
    ['TextBox(', () => TextBox('a', { size: 12 })],
    ['A Camera', () => Camera.LookAt(1, 2)],
    ['Point(', () => Point({ x: 1, y: 2 })],
    ['Rectangle(', () => Rectangle(Point.zero, Point.one)],
    ['RGBA(', () => RGBA('#f00')],
    ['BoundingCircle(', () => BoundingCircle(Point.zero, 3)],
    ['LineSegment(', () => LineSegment(0, 0, 1, 1)],
    ['Polygon(', () => Polygon(Point.zero, Point.one, Point(0, 1))],
  ];

  it('refuse wrong arguments, and show the right ones', () => {
    for (const [usage, make] of mistakes) expect(make, `${make}`).to.throw(TypeError, usage);
  });

  it('take what is odd but draws well', () => {
    const rowOf = (node) => draw(node, { width: 2, height: 1 }).rows[0];
    expect(rowOf(Graphic('2', '2', material))).to.equal('RG');
    expect(rowOf(Graphic(undefined, undefined, material).withCrop(area))).to.equal('RG');
    expect(rowOf(Graphic(2, 2).withMaterial(material))).to.equal('RG');
    expect(rowOf(Shape.Box({ width: 2, height: 2 }).withFill(red))).to.equal('RR');
    expect(rowOf(Shape.Box(Rectangle(NaN, 0, 2, 2), red, null))).to.equal('..');
  });
});

it('the kit names the call that has wrong arguments', () => {
  const camera = FollowCamera.at(Point.zero);
  const turn = Sequence.of(Sequence.step('swap', 1));
  const mistakes = [
    ['Tween.at', () => Tween.of(0, 1, 2)],
    ['Tween.to', () => Tween.to(Tween.at(0), 1, 2)],
    ['Tween.to', () => Tween.to(5, 10)],
    ['Tween.update', () => Tween.update(3, 0.1)],
    ['Spring.at', () => Spring.at(0, 2)],
    ['Spring.to', () => Spring.to(undefined, 2)],
    ['Spring.update', () => Spring.update(3, 0.1)],
    ['Timer.update', () => Timer.update(3, 0.1)],
    ['Sequence.of(...steps)', () => Sequence.of(turn.steps)],
    ['Sequence.update', () => Sequence.update(Sequence.update(turn, 0.1), 0.1)],
    ['Transition.Fade', () => Transition.Fade(2)],
    ['Transition.CrossFade', () => Transition.CrossFade({ easing: 'quadIn' })],
    ['Transition.Slide', () => Transition.Slide('left', 2)],
    ['Transition.Custom(duration, draw)', () => Transition.Custom(1)],
    ['Filter.Glow', () => Filter.Glow(4)],
    ['Filter.Vignette', () => Filter.Vignette(0.5)],
    ['Filter.CRT', () => Filter.CRT(1)],
    ['withBlend(blend)', () => draw(Group(Shape.Box(area, red)).withBlend(Filter.Blur))],
    ['withCamera(camera)', () => Layer().withCamera(camera)],
    ['FollowCamera.update', () => FollowCamera.update(camera, Point.zero, 0.1)],
    ['FollowCamera.view', () => FollowCamera.view(camera)],
    ['FollowCamera.shake', () => FollowCamera.shake(Camera.LookAt(Point.zero), 3)],
    ['gestures.update', () => Gestures().update({ type: 'FrameTick' })],
    ['Volumes', () => Volumes(0.5)],
    ['Asset.synth', () => Asset.synth(880)],
    ['Asset.synth', () => Asset.synth([{ pitch: 880 }])],
  ];
  for (const [call, make] of mistakes) expect(make, `${make}`).to.throw(TypeError, `${call} has wrong arguments`);
});

it('tweens a list, and takes a size as the bounds of a camera', () => {
  expect(Tween.update(Tween.of([0, 0], [4, 8], { duration: 1, easing: 'linear' }), 0.5).value).to.eql([2, 4]);
  expect(FollowCamera.at(Point.zero, { bounds: { width: 4, height: 2 } }).bounds).to.eql(Rectangle(0, 0, 4, 2));
});

describe('a faded shape', () => {
  const stroke = Stroke(4, RGBA.Blue);
  const corners = Polygon.fromRectangle(Rectangle(2, 2, 12, 12));
  for (const [name, shape] of Object.entries({
    box: Shape.Box(Rectangle(0, 0, 16, 16), red, stroke),
    'rounded box': Shape.Box(Rectangle(0, 0, 16, 16), red, stroke).withCornerRadius(5),
    polygon: Shape.Polygon(corners, red, stroke),
  })) {
    it(`shows no fill under its stroke: ${name}`, () => {
      const batch = StaticBatch(shape);
      expectColor(draw(batch, { width: 16 }).at(3, 8), [0, 0, 255, 255]);
      for (const faded of [
        shape.withAlpha(0.5),
        Group(shape).withAlpha(0.5),
        batch.withAlpha(0.5),
        Group(batch).withAlpha(0.5),
      ]) {
        const { at } = draw(faded, { width: 16 });
        expectColor(at(2, 8), [0, 0, 128, 255]);
        expectColor(at(3, 8), [0, 0, 128, 255]);
        expectColor(at(4, 8), [128, 0, 0, 255]);
      }
    });
  }
});

describe('the pixel font', () => {
  for (const ratio of [1.3, 1.5, 2.5, 3.4]) {
    it(`gives every stroke one weight at ${ratio} device pixels to its own`, () => {
      const { at } = draw(Text('||||||||', PixelFont).moveTo(1, 0), { width: 36, height: 10, ratio });
      const pitch = (PixelFont.charFor(124).advance + 1) * ratio;
      const weights = Array(8).fill(0);
      for (let x = 0; x < 17 * ratio; x++) {
        const stroke = Math.floor((x + 0.5 - ratio / 2) / pitch);
        if (stroke in weights) weights[stroke] += at(x, Math.round(4 * ratio))[0] / 255;
      }
      for (const weight of weights) expect(weight).to.be.closeTo(ratio, 0.25);
    });
  }

  it('stays sharp at whole scales', () => {
    expect(draw(Text('Ag', PixelFont), { width: 12, ratio: 3 }).rows.join('')).to.match(/^[.W]+$/);
  });
});

it('converts degrees, and exports Transform', () => {
  expect([degrees(90), degrees(-360), toDegrees(TAU / 2)]).to.eql([TAU / 4, -TAU, 180]);
  expect(new Transform(2, 0, 0, 2).enclose(area)).to.eql(Rectangle(0, 0, 4, 4));
});
