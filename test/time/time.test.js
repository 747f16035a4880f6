import { expect } from '@open-wc/testing';
import {
  Decrease,
  DecreaseTo,
  DecreaseWrapAt,
  Easing,
  Increase,
  IncreaseTo,
  IncreaseWrapAt,
  Point,
  RGBA,
  Signal,
  SignalFunction,
  Timeline,
} from 'game-canvas';
import { expectNear, forAll, times } from '../math/property.js';

const read = (signal, ...moments) => moments.map((time) => signal.at(time));
const steepest = (values) => Math.max(...values.slice(1).map((value, i) => Math.abs(value - values[i])));

describe('Signal', () => {
  const { Time } = Signal;

  it('maps, combines and switches at one shared time', () => {
    const double = Time.map((time) => time * 2);
    expect(double.combine(Signal.fixed('s'), (a, b) => a + b).at(2)).to.equal('4s');
    expect(
      read(
        Signal.Pulse(1).flatMap((on) => (on ? Time : double)),
        0.5,
        1.5,
      ),
    ).to.eql([0.5, 3]);
    expect([Signal.all({ a: Time, b: double }).at(1), Signal.all([Time, double]).at(1)]).to.eql([
      { a: 1, b: 2 },
      [1, 2],
    ]);
  });

  it('speeds, delays, clamps and wraps time', () => {
    expect([Time.affectTime(2).at(3), Time.delayBy(2).at(3)]).to.eql([6, 1]);
    expect(read(Time.clampTime(1, 2), 0, 1.5, 3)).to.eql([1, 1.5, 2]);
    expect(read(Time.wrapTime(2), -0.5, 2, 5)).to.eql([1.5, 0, 1]);
  });

  it('pulses while the count of intervals is even', () => {
    expect(read(Signal.Pulse(0.5), 0, 0.49, 0.5, 0.99, 1, -0.1, -0.6)).to.eql([
      true,
      true,
      false,
      false,
      true,
      false,
      true,
    ]);
  });

  it('orbits once a second from the bottom', () => {
    expectNear(read(Signal.Orbit(Point(10, 20), 5), 0, 0.25, 0.5, 1), [
      Point(10, 25),
      Point(15, 20),
      Point(10, 15),
      Point(10, 25),
    ]);
  });

  it('has waves that repeat each second', () => {
    const quarters = {
      SinWave: [0, 1, 0, -1],
      CosWave: [1, 0, -1, 0],
      TriangleWave: [0, 1, 0, -1],
      SawWave: [0, 0.5, -1, -0.5],
      SmoothPulse: [1, 0.5, 0, 0.5],
    };
    for (const [name, values] of Object.entries(quarters)) {
      for (const second of [-3, 0, 7]) expectNear(read(Signal[name].delayBy(second), 0, 0.25, 0.5, 0.75), values);
    }
  });

  it('has smooth noise that fills its range and depends on the seed', () => {
    const values = times(10_000, (i) => Signal.Noise(1).at(i / 100 - 50));
    expect(Math.min(...values)).to.be.within(-1, -0.9);
    expect(Math.max(...values)).to.be.within(0.9, 1);
    expect(steepest(values)).to.be.below(0.04);
    expect(Signal.Noise(2).at(0)).not.to.equal(Signal.Noise(1).at(0));
  });

  it('lerps numbers, points and colours, and rests at both ends', () => {
    expect(read(Signal.Lerp(10, 20, 2), -1, 0.5, 9)).to.eql([10, 12.5, 20]);
    expect(Signal.Lerp(Point(0), Point(8, 4), 2, Easing.quadIn).at(1)).to.eql(Point(2, 1));
    expect(Signal.Lerp(RGBA.Black, RGBA.Red, 2).at(1)).to.eql(RGBA(0.5, 0, 0));
    expect(read(Signal.Linear(0), -1, 0, 1)).to.eql([0, 1, 1]);
    expectNear(
      [Signal.EaseIn, Signal.EaseOut, Signal.EaseInOut].map((ease) => ease(2).at(1)),
      [1 - Math.SQRT1_2, Math.SQRT1_2, 0.5],
    );
  });

  it('goes through signal functions, in a row and side by side', () => {
    const square = SignalFunction((value) => value * value);
    const plusTime = SignalFunction((value, time) => value + time);
    const late = SignalFunction.of((signal) => signal.delayBy(1));
    expect(Time.pipe(square.andThen(plusTime).and(late)).at(3)).to.eql([12, 2]);
  });
});

describe('Easing', () => {
  it('runs every curve from exactly 0 to exactly 1 without a jump', () => {
    for (const [name, ease] of Object.entries(Easing)) {
      const values = times(1001, (i) => ease(i / 1000));
      expect(values[0], name).to.equal(0);
      expect(values[1000], name).to.equal(1);
      expect(steepest(values), name).to.be.below(0.02);
      expect(
        values.some((value) => value < 0 || value > 1),
        name,
      ).to.equal(/back|elastic/.test(name));
    }
  });

  it('mirrors each In curve as its Out, and joins the two as its InOut', () => {
    for (const family of ['sine', 'quad', 'cubic', 'expo', 'back', 'elastic', 'bounce']) {
      const [easeIn, out, inOut] = ['In', 'Out', 'InOut'].map((end) => Easing[family + end]);
      expect(easeIn(0.3), family).to.be.below(0.3);
      expectNear([out(0.7), inOut(0.15), inOut(0.85)], [1 - easeIn(0.3), easeIn(0.3) / 2, 1 - easeIn(0.3) / 2]);
    }
  });
});

describe('Timeline', () => {
  const add = (seconds, total) => Timeline.animate(seconds, (value, amount) => value + total * amount);
  const play = (timeline, ...moments) => read(Timeline.toSignal(timeline, 0), ...moments);

  it('plays steps in turn, each from where the last ended', () => {
    const timeline = Timeline.sequence(
      add(2, 10),
      Timeline.wait(1),
      Timeline.set((value) => value * 2),
      add(1, 4),
    );
    expect(timeline.duration).to.equal(4);
    expect(play(timeline, -1, 1, 2.5, 3, 3.5, 99)).to.eql([0, 5, 10, 20, 22, 24]);
  });

  it('plays layers together for as long as the longest', () => {
    const timeline = Timeline.parallel(
      add(1, 1),
      Timeline.animate(4, (value, amount) => value + 16 * amount, Easing.quadIn),
    );
    expect([timeline.duration, play(timeline, 1, 2, 4)]).to.eql([4, [2, 5, 17]]);
  });

  it('repeats, reverses and goes there and back', () => {
    expect(play(Timeline.repeat(add(2, 10), 2), 1, 2, 3, 4, 5)).to.eql([5, 0, 5, 10, 10]);
    expect(play(Timeline.reverse(add(2, 10)), 0, 0.5, 3)).to.eql([10, 7.5, 0]);
    expect(play(Timeline.repeat(Timeline.yoyo(add(2, 10))), 1, 2, 3.5, 4001)).to.eql([5, 10, 2.5, 5]);
    expect(play(Timeline.sequence(Timeline.repeat(add(2, 10)), add(1, 100)), 1001)).to.eql([5]);
    expect([play(Timeline.repeat(add(2, 10), 0), 1), play(Timeline.sequence(), 1)]).to.eql([[0], [0]]);
  });

  it('has finished every step at its duration, however the seconds round', () => {
    forAll(200, (dice) => {
      const inner = () => Timeline.sequence(add(dice.roll(99) / 100, 1), add(0, 1));
      const timeline = Timeline.sequence(...times(5, inner));
      expect(timeline.at(timeline.duration, 0)).to.equal(10);
    });
  });

  it('refuses what cannot be played', () => {
    expect(() => Timeline.wait(-1)).to.throw('cannot last -1 seconds');
    expect(() => Timeline.repeat(add(1, 1), NaN)).to.throw('cannot play NaN times');
    expect(() => Timeline.reverse(Timeline.repeat(add(1, 1)))).to.throw('it has no end');
  });
});

describe('time-varying values', () => {
  const after = (varying, ...seconds) => seconds.map((delta) => varying.update(delta).value);

  it('rise and fall without a limit', () => {
    expect([after(Increase(1, 10), 0, 0.5, 100), after(Decrease(1, 10), 0.5, 100)]).to.eql([
      [1, 6, 1001],
      [-4, -999],
    ]);
  });

  it('stop at a limit, and say so', () => {
    expect([after(IncreaseTo(0, 10, 100), 1, 11), after(DecreaseTo(50, 10, 5), 1, 11)]).to.eql([
      [10, 100],
      [40, 5],
    ]);
    expect([9, 10].map((delta) => IncreaseTo(0, 10, 100).update(delta).isDone)).to.eql([false, true]);
  });

  it('wrap at a limit, and keep the overshoot', () => {
    expect(after(IncreaseWrapAt(0, 10, 30), 2, 3, 3.5, 10)).to.eql([20, 0, 5, 10]);
    expect(after(DecreaseWrapAt(0, 10, -30), 2, 3, 3.5, 10)).to.eql([-20, 0, -5, -10]);
    expect([after(IncreaseWrapAt(-50, 10, 30), 1), after(DecreaseWrapAt(50, 10, -30), 1)]).to.eql([[-40], [40]]);
  });

  it('end up the same at any frame rate', () => {
    const all = [
      Increase(1, 7),
      Decrease(1, 7),
      IncreaseTo(1, 7, 9),
      DecreaseTo(1, 7, -9),
      IncreaseWrapAt(1, 7, 3),
      DecreaseWrapAt(1, 7, -3),
    ];
    forAll(60, (dice) => {
      const start = dice.pick(all);
      const deltas = times(dice.roll(60), () => dice.rollFloat(0, 0.1));
      const stepped = deltas.reduce((varying, delta) => varying.update(delta), start);
      expectNear(stepped.value, start.update(deltas.reduce((sum, delta) => sum + delta)).value);
    });
  });

  it('refuse to wrap at a limit that they move away from', () => {
    expect(() => IncreaseWrapAt(0, 1, 0)).to.throw('Use a limit above 0');
    expect(() => DecreaseWrapAt(0, 1, 5)).to.throw('Use a limit below 0');
  });
});
