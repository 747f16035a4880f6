import { expect } from '@open-wc/testing';
import { Camera, Fill, Gestures, Group, Layer, Point, Rectangle, Shape, TAU } from 'game-canvas';
import { play } from './play.js';

const box = (x, y, size = 20) => Shape.Box(Rectangle(x, y, size, size), Fill.None);

/** A card with a badge and two bins, at twice their size. The card follows its drag. */
function table(rules = { canDrag: (tag) => !!tag.card }) {
  const heard = [];
  const run = play({
    config: { width: 400, height: 400 },
    initialModel: () => Gestures(),
    updateModel(context, before, event) {
      const gestures = before.update(context, event, rules);
      if (gestures.gesture) heard.push(gestures.gesture);
      return gestures;
    },
    present: (_, { drag }) =>
      Layer(
        box(100, 0, 60).withTag({ bin: 1 }),
        box(100, 0, 40).withTag({ bin: 2 }),
        Group(box(0, 0), box(0, 0, 4).withTag({ badge: 1 }))
          .withTag({ card: [1] })
          .moveTo(drag?.position ?? Point(10, 10)),
      ).withCamera(Camera.Fixed(Point.zero, { zoom: 2 })),
  });
  const send = (type) => (x, y, more) => (
    run.step({ type, id: 1, kind: 'mouse', button: 0, position: Point(x, y), ...more }),
    hand
  );
  const hand = {
    run,
    down: send('PointerDown'),
    move: send('PointerMove'),
    up: send('PointerUp'),
    leave: send('PointerLeave'),
    heard: () => heard.splice(0),
    types: () => hand.heard().map(({ type }) => type),
  };
  return hand;
}

describe('Gestures', () => {
  it('hovers with a mouse and not with a finger, and suggests a cursor', () => {
    const { run, move, leave } = table();
    const state = () => [run.model.hovered, run.model.cursor];
    move(40, 40);
    expect(state()).to.eql([{ card: [1] }, 'grab']);
    const resting = run.model;
    expect(run.frames(3).model).to.equal(resting);
    move(210, 10);
    expect(state()).to.eql([{ bin: 2 }, 'pointer']);
    leave(210, 10).move(40, 40, { kind: 'touch', id: 2 });
    expect(state()).to.eql([undefined, undefined]);
  });

  it('clicks despite a tremor, counts quick clicks, and ignores other buttons', () => {
    const { run, down, heard } = table();
    const hand = down(40, 40).move(42, 41);
    expect(run.model.pressed).to.eql({ card: [1] });
    hand.up(42, 41).down(41, 41).up(41, 41);
    run.frames(30);
    down(41, 41).up(41, 41).down(41, 41, { button: 2 }).up(41, 41, { button: 2 }).down(300, 300).up(300, 300);
    const clicks = heard();
    expect(clicks[0]).to.deep.include({ type: 'Click', tag: { card: [1] }, point: Point(10, 10) });
    expect(clicks.map(({ count, tag }) => `${count} ${!!tag}`)).to.eql(['1 true', '2 true', '1 true', '1 false']);
  });

  it('drags a group by a child, in its own coordinates, and drops it on what lies beneath', () => {
    const { run, down, heard } = table();
    const hand = down(22, 22).move(122, 42).move(222, 22);
    const drag = { tag: { card: [1] }, position: Point(110, 10), offset: Point(100, 0), target: { bin: 2 } };
    expect([run.model.drag, run.model.cursor]).to.eql([drag, 'grabbing']);
    hand.up(222, 22);
    const [start, ...rest] = heard();
    expect([start.type, start.target, rest, run.model.drag]).to.eql([
      'DragStart',
      undefined,
      [{ type: 'Drop', ...drag }],
      undefined,
    ]);
  });

  it('drops only where the rules allow', () => {
    const { down, heard } = table({ canDrag: () => true, canDrop: (_, target) => target.bin === 1 });
    down(40, 40).move(222, 22).up(222, 22);
    expect(heard().at(-1).target).to.eql({ bin: 1 });
  });

  for (const [cause, interrupt] of Object.entries({
    'the browser': (hand) => hand.up(222, 22, { cancelled: true }),
    Escape: (hand) => hand.run.step({ type: 'KeyDown', code: 'Escape' }),
    'a second finger': (hand) => hand.down(300, 300, { id: 2 }),
    'a release that it never saw': (hand) => hand.leave(222, 22),
  })) {
    it(`lets ${cause} cancel a drag`, () => {
      const hand = table().down(40, 40).move(222, 22);
      interrupt(hand);
      expect([hand.up(222, 22).types(), hand.run.model.drag]).to.eql([['DragStart', 'DragCancel'], undefined]);
    });
  }

  it('pans from anything else, and ends a quick pan with a swipe', () => {
    const hand = table().down(210, 70).move(210, 40).move(205, 10).up(205, 10);
    const [first, second, swipe] = hand.heard();
    expect([first.delta, second.delta]).to.eql([Point(0, -30), Point(-5, -30)]);
    expect(swipe).to.deep.include({ type: 'Swipe', tag: { bin: 2 }, direction: 'up' });
    expect(swipe.velocity.y).to.be.closeTo(-1200, 1);
    hand.down(300, 300).move(200, 300).run.frames(30);
    expect(hand.up(200, 300).down(300, 300).move(280, 300).up(280, 300).types()).to.eql(['Pan', 'Pan']);
  });

  it('pinches with two fingers, and then neither clicks nor swipes', () => {
    const [one, two] = [1, 2].map((id) => ({ id, kind: 'touch' }));
    const hand = table().down(100, 200, one).down(150, 200, two).move(100, 300, two);
    const pinch = { type: 'Pinch', scale: 2, rotation: TAU / 4, center: Point(100, 250), delta: Point(-25, 50) };
    expect(hand.heard()).to.eql([pinch]);
    expect(hand.up(100, 300, two).move(0, 200, one).up(0, 200, one).types()).to.eql(['Pan']);
  });
});
