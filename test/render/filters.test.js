import { expect } from '@open-wc/testing';
import { Fill, Filter, Group, Layer, RGBA, Rectangle, SceneNode, Shape } from 'game-canvas';
import { createStage, expectColor } from './stage.js';

const { draw } = createStage();
const box = (x, y, width, height, color = RGBA.White) => Shape.Box(Rectangle(x, y, width, height), Fill.Color(color));
const through = (filter, nodes, options) => draw(Layer(nodes).withBlend(filter), { width: 32, ...options });

describe('Filter', () => {
  it('Blur spreads light evenly, as far as its radius, and loses none', () => {
    for (const ratio of [1, 3]) {
      const { at, bytes } = through(Filter.Blur(6), box(12, 12, 8, 8), { ratio });
      const red = (x, y) => at(Math.floor(x * ratio), Math.floor(y * ratio))[0];
      expect(red(9.5, 16.5)).to.be.within(20, 55).and.closeTo(red(16.5, 22.5), 3);
      expect(red(4.5, 16.5)).to.equal(0);
      const light = bytes.reduce((sum, byte, i) => (i % 4 ? sum : sum + byte), 0) / 255 / ratio ** 2;
      expect(light).to.be.closeTo(64, 1);
    }
  });

  it('Glow puts a halo behind the nodes, or blooms over them, and declares once', () => {
    class Control extends SceneNode {
      paint(painter) {
        painter.declare(this.data);
      }
    }
    const declared = [];
    const nodes = [box(12, 12, 8, 8, RGBA(0.5, 0, 0)), new Control('control')];
    const halo = through(Filter.Glow({ color: RGBA.Blue }), nodes, { declare: (it) => declared.push(it) });
    expectColor(halo.at(16, 16), [128, 0, 0, 255]);
    expect(halo.at(10, 16).map((part) => part > 40)).to.eql([false, false, true, true]);
    expect(declared).to.eql(['control']);
    const bloom = through(Filter.Glow(), nodes[0]);
    expect(bloom.at(16, 16)[0]).to.be.above(200);
    expect(bloom.at(10, 16).map((part) => part > 20)).to.eql([true, false, false, true]);
  });

  it('Outline goes round the whole of a group, at its scale, and leaves the rest', () => {
    const pair = Group(box(1, 1, 1, 1), box(2, 1, 1, 1, RGBA.Green)).withBlend(Filter.Outline(1, RGBA.Red));
    const { rows } = draw([pair.withScale(2), box(9, 0, 1, 6, RGBA.Blue)], { width: 10, height: 6 });
    expect(rows[2]).to.equal('RRWWGGRR.B');
    expect(rows.map((row) => row[3]).join('')).to.equal('RRWWRR');
  });

  it('Vignette colours the corners of the screen or of a clip', () => {
    const filter = Filter.Vignette({ strength: 1, color: RGBA.Red });
    const whole = through(filter, box(0, 0, 32, 32));
    expect(whole.letter(16, 16)).to.equal('W');
    expectColor(whole.at(31, 0), [255, 0, 0, 255], 4);
    const clipped = draw(
      Group(box(0, 0, 32, 32))
        .withClip(Rectangle(0, 0, 16, 16))
        .withBlend(filter),
      { width: 32 },
    );
    expect(clipped.letter(8, 8) + clipped.letter(20, 20)).to.equal('W.');
    expectColor(clipped.at(15, 15), [255, 0, 0, 255], 10);
  });

  it('Pixelate makes blocks on a grid that moves with the group', () => {
    const group = Group(box(1, 1, 1, 1, RGBA.Red), box(3, 0, 1, 3)).withBlend(Filter.Pixelate(3));
    expect(draw(group.moveTo(1, 0), { width: 8, height: 4 }).rows).to.eql([...Array(3).fill('.RRR....'), '........']);
  });

  it('CRT bends the corners away, and draws a line for each pixel', () => {
    const { at, letter } = through(Filter.CRT({ scanlines: 1, curvature: 0.2 }), box(0, 0, 32, 32), {
      magnification: 4,
    });
    expect(letter(0, 1)).to.equal('.');
    expect([12, 13, 14, 15, 16, 17].map((y) => +(at(16, y)[1] > 128)).join('')).to.equal('011001');
  });

  it('all applies several in order', () => {
    const both = Filter.all(Filter.Outline(1, RGBA.Red), Filter.Outline(1, RGBA.Blue));
    expect(through(both, box(3, 2, 2, 4), { width: 8 }).rows[3]).to.equal('.BRWWRB.');
  });

  it('costs no pass at a size of 0, and refuses a bad one', () => {
    const none = Filter.all(Filter.Blur(0), Filter.Outline(0), Filter.Pixelate(0), Filter.Glow({ strength: 0 }));
    expect(through(none, box(0, 0, 4, 4)).drawCalls).to.equal(1);
    expect(() => Filter.Blur({ radius: 2 })).to.throw('Filter.Blur: the radius is');
    expect(() => Filter.CRT({ fringe: NaN })).to.throw('Filter.CRT: the fringe is NaN');
  });
});
