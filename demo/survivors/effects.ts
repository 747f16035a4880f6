// Damage numbers, rings of fire and lightning. They only decorate, so they live in a subsystem.
import { Easing, Fill, Layer, Point, Shape, Signal, Stroke, SubSystem, Timer, type Nodes } from 'game-canvas';
import { colors } from './art.js';
import { caption } from './hud.js';
import { Blasted, Damaged } from './night.js';

interface Mark {
  readonly life: Timer;
  /** `age` runs from 0 to 1. */
  readonly draw: (age: number) => Nodes;
}

function number(at: Point, damage: number): Mark {
  const text = caption(`${damage}`, damage >= 30 ? colors.gold : colors.cream, 'center');
  return { life: Timer.after(0.5), draw: (age) => text.moveTo(at.x, at.y - 14 - 10 * Easing.cubicOut(age)) };
}

const ring = (at: Point, radius: number): Mark => ({
  life: Timer.after(0.35),
  draw: (age) =>
    Shape.Circle(
      at,
      radius * Easing.expoOut(age),
      Fill.None,
      Stroke(6 - 5 * age, colors.gold.mix(colors.red, age)),
    ).withAlpha(1 - age * age),
});

function lightning(at: Point, radius: number): Mark {
  const zigzag = Signal.Noise(Math.round(at.x));
  const path = [0, 1, 2, 3, 4, 5, 6].map((i) => at.add(Point(i && 9 * zigzag.at(i), -14 * i)));
  const strike = [
    Shape.Circle(at, radius, Fill.Color(colors.blue.withAlpha(0.3))),
    Shape.Path(path, Stroke(2, colors.cream)),
  ];
  return { life: Timer.after(0.25), draw: (age) => strike.map((node) => node.withAlpha(1 - age * age)) };
}

export const effects = SubSystem({
  name: 'effects',
  events: [Damaged, Blasted],
  initialModel: (): readonly Mark[] => [],
  update({ time }, marks, event) {
    switch (event.type) {
      case 'Damaged': {
        // More than one number a tick would hide the field.
        const [{ at, damage }] = event.hits;
        return [...marks, number(at, damage)];
      }
      case 'Blasted':
        return [...marks, (event.by === 'flare' ? ring : lightning)(event.at, event.radius)];
      case 'FrameTick':
        return marks
          .map((mark) => ({ ...mark, life: Timer.update(mark.life, time.delta) }))
          .filter(({ life }) => !life.isDone);
      default:
        return marks;
    }
  },
  present: (_context, marks) => Layer(marks.map(({ life, draw }) => draw(Timer.progress(life)))).withKey('effects'),
});
