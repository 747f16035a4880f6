import { expect } from '@open-wc/testing';
import { fromJson, toJson } from '../../src/core/plain-data.ts';
import { Point, RGBA } from '../../src/math/index.ts';
import { Sequence, Spring, Timer, Tween } from '../../src/time/index.ts';

/** The states after each of `count` steps of `delta` seconds. */
function run(update, start, count, delta = 1 / 60) {
  let state = start;
  return [...Array(count)].map(() => (state = update(state, delta)));
}
const saved = (value) => fromJson(JSON.parse(JSON.stringify(toJson(value))));

describe('Timer', () => {
  it('fires once, on the frame that it is due', () => {
    const states = run(Timer.update, Timer.after(0.1), 9);
    expect(states.map((timer) => timer.fired)).to.eql([0, 0, 0, 0, 0, 1, 0, 0, 0]);
    expect(states.map((timer) => timer.isDone).indexOf(true)).to.equal(5);
    expect(states[8]).to.equal(states[7]);
    expect([states[2], states[8], Timer.done].map(Timer.progress)).to.eql([0.5, 1, 1]);
    expect(Timer.update(Timer.after(0), 0).fired).to.equal(1);
  });

  it('repeats without drift at any frame rate, several times in a long frame', () => {
    for (const rate of [10, 60, 144]) {
      const states = run(Timer.update, Timer.every(0.03), 30 * rate, 1 / rate);
      expect(states.reduce((sum, timer) => sum + timer.fired, 0)).to.equal(1000);
    }
  });
});

describe('Tween', () => {
  it('waits, eases, and lands exactly', () => {
    const states = run(Tween.update, Tween.of(10, 26, { duration: 1, easing: 'quadIn', delay: 0.25 }), 6, 0.25);
    expect(states.map((tween) => tween.value)).to.eql([10, 11, 14, 19, 26, 26]);
    expect(states.map((tween) => tween.isDone).indexOf(true)).to.equal(4);
    expect(states[5]).to.equal(states[4]);
  });

  it('turns to a new target from where it is, and ignores the one that it has', () => {
    const halfway = Tween.update(Tween.of(Point(0, 0), Point(8, 0), { duration: 1, easing: 'linear' }), 0.5);
    expect(Tween.to(halfway, Point(8, 0))).to.equal(halfway);
    expect(Tween.update(Tween.to(halfway, { x: 4, y: 6 }), 0.5).value).to.eql(Point(4, 3));
  });

  it('moves any object of numbers, and keeps its class', () => {
    const half = (from, to) => Tween.update(Tween.of(from, to, { easing: 'linear' }), 0.125).value;
    expect(half({ x: 0, angle: 2 }, { x: 2, angle: 4 })).to.eql({ x: 1, angle: 3 });
    expect(half(RGBA.Black, RGBA.Red).withAlpha(0)).to.eql(RGBA(0.5, 0, 0, 0));
  });
});

describe('Spring', () => {
  const pulled = (bounce) => Spring.to(Spring.at(0, { duration: 0.5, bounce }), 100);

  it('follows the equation of a damped oscillator, at any frame rate', () => {
    for (const bounce of [0, 0.4, 1]) {
      let [x, v] = [0, 0];
      for (let i = 0; i < 30000; i++) {
        v += (16 * Math.PI ** 2 * (100 - x) - 8 * Math.PI * (1 - bounce) * v) * 1e-5;
        x += v * 1e-5;
      }
      for (const steps of [1, 3, 40]) {
        expect(run(Spring.update, pulled(bounce), steps, 0.3 / steps).at(-1).value).to.be.closeTo(x, 0.02);
      }
    }
  });

  it('overshoots only with a bounce, and comes to rest exactly', () => {
    const [firm, bouncy] = [0, 0.5].map((bounce) => run(Spring.update, pulled(bounce), 240));
    expect(Math.max(...firm.map((spring) => spring.value))).to.equal(100);
    expect(Math.max(...bouncy.map((spring) => spring.value))).to.be.above(110);
    expect(bouncy[239]).to.equal(bouncy[238]).and.include({ value: 100, velocity: 0, isDone: true });
  });

  it('keeps its speed when the target moves, and swings when kicked', () => {
    const moving = Spring.update(pulled(0), 0.1);
    expect(Spring.update(Spring.to(moving, 0), 0.01).value).to.be.above(moving.value);
    expect(Spring.update(Spring.kick(Spring.at(Point.zero), Point(0, -50)), 0.05).value.y).to.be.below(-1);
  });
});

describe('Sequence', () => {
  const { step } = Sequence;
  const turn = Sequence.of(
    step('swap', 0.25, { type: 'A' }),
    step('pop', 0, { type: 'B' }),
    step('fall', 1, { type: 'C' }),
  );

  it('emits the events of each step as it ends, and carries spare time over', () => {
    expect(Sequence.update(turn, 0.125).events).to.eql([]);
    const { state, events } = Sequence.update(turn, 0.5);
    expect(events).to.eql([{ type: 'A' }, { type: 'B' }]);
    expect(state).to.include({ current: 'fall', progress: 0.25, isDone: false });
    const end = Sequence.update(state, 5);
    expect([end.events, end.state]).to.eql([[{ type: 'C' }], Sequence.empty]);
    expect(Sequence.update(end.state, 1).events).to.eql([]);
  });

  it('queues more steps without disturbing the running one', () => {
    const longer = Sequence.add(Sequence.update(turn, 0.125).state, step('wait', 1));
    expect(longer).to.include({ current: 'swap', progress: 0.5 });
    expect(Sequence.update(longer, 1.625).state).to.include({ current: 'wait', progress: 0.5 });
  });
});

describe('Time in the model', () => {
  it('carries on from a save as if nothing had happened', () => {
    for (const [update, start] of [
      [Timer.update, Timer.every(0.07)],
      [Tween.update, Tween.of(Point(1, 2), Point(9, 9), { easing: 'bounceOut' })],
      [Tween.update, Tween.of(RGBA.Red, RGBA.Blue)],
      [Spring.update, Spring.to(Spring.at(Point.zero, { bounce: 0.5 }), Point(5, 5))],
      [(steps, delta) => Sequence.update(steps, delta).state, Sequence.of(Sequence.step('a', 1, { type: 'A' }))],
    ]) {
      const midway = update(start, 0.1);
      expect(run(update, saved(midway), 20)).to.eql(run(update, midway, 20));
    }
  });

  it('refuses what would turn into NaN', () => {
    expect(() => Timer.every(0)).to.throw('Timer.every: the interval is 0');
    expect(() => Timer.update(Timer.after(1))).to.throw('Timer.update: the delta is undefined');
    expect(() => Tween.of(0, 1, { easing: (t) => t })).to.throw('Use a string such as "cubicOut"');
    expect(() => Tween.to(Tween.at(Point.zero), 5)).to.throw('Tween.to: "x" is not a finite number');
    expect(() => Spring.to(Spring.at(0), Point.zero)).to.throw('Spring.to: the value is not a finite number');
    expect(() => Spring.at(0, { bounce: 2 })).to.throw('a bounce from 0 to 1');
    expect(() => Sequence.step('pop', -1)).to.throw('Sequence.step("pop"): the duration is -1');
  });
});
