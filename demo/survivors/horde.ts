// The enemies: when they come, how they crowd in, and how they hurt.
import { Outcome, PlaySound, Point, Rectangle, TAU, Timer, Vector2, type Dice } from 'game-canvas';
import { colors } from './art.js';
import {
  Jolted,
  TICK,
  TICK_RATE,
  secondsOf,
  type Enemy,
  type Kind,
  type Night,
  type Rule,
  type Tick,
} from './night.js';
import { sounds } from './sounds.js';

export const KINDS = {
  slime: { from: 0, health: 10, speed: 22, radius: 5, bite: 8, worth: 1, color: colors.green },
  bat: { from: 15, health: 6, speed: 46, radius: 5, bite: 6, worth: 1, color: colors.violet },
  skeleton: { from: 50, health: 28, speed: 31, radius: 5, bite: 12, worth: 1, color: colors.cream },
  wraith: { from: 105, health: 60, speed: 42, radius: 6, bite: 16, worth: 2, color: colors.red },
  pumpkin: { from: Infinity, health: 450, speed: 44, radius: 12, bite: 25, worth: 30, color: colors.flame },
};

export const MOST_ENEMIES = 500;
/** Just out of sight. It does not follow the viewport, so that every screen plays the same game. */
const RING = 290;
const ELBOW_ROOM = 11;

const around = (centre: Point, angle: number, distance = RING) => Point(distance, 0).rotateBy(angle).add(centre);
const anywhere = (dice: Dice) => dice.rollFloat(0, TAU);

function add(night: Night, arrivals: readonly (readonly [Kind, Point])[]): Night {
  const toughness = 1 + (secondsOf(night) / 80) * (0.6 + 0.4 * night.number);
  const added = arrivals.map(([kind, at], i): Enemy => {
    const health = KINDS[kind].health * toughness;
    return {
      id: night.spawned + i,
      kind,
      at,
      before: at,
      health,
      fullHealth: health,
      push: Vector2.zero,
      flash: Timer.done,
    };
  });
  return added.length
    ? { ...night, enemies: [...night.enemies, ...added], spawned: night.spawned + added.length }
    : night;
}

/** A trickle that swells to a flood. */
export const spawn: Rule = (night, { dice }) => {
  const seconds = secondsOf(night);
  const due = night.due + (1.4 + (seconds * seconds) / 400) * TICK;
  const count = Math.max(0, Math.min(Math.floor(due), MOST_ENEMIES - night.enemies.length));
  const kinds = (Object.keys(KINDS) as Kind[]).filter((kind) => KINDS[kind].from <= seconds);
  // The first few start in sight, so that the night does not begin with a wait.
  const distance = night.ticks ? RING : RING / 2;
  const arrivals = [...Array(count)].map(
    () => [dice.pick(kinds), around(night.hero.at, anywhere(dice), distance)] as const,
  );
  return add({ ...night, due: due % 1 }, arrivals);
};

/** Every 45 seconds a pumpkin comes, and between those a ring of slimes closes in. */
export const ambush: Rule = (night, { dice }) => {
  const { hero, ticks } = night;
  const moment = ticks && (ticks / TICK_RATE) % 45;
  if (ticks && moment === 0) {
    const boss = add(night, [['pumpkin', around(hero.at, anywhere(dice))]]);
    return Outcome.of(boss, [PlaySound(sounds.boss), Jolted(4)]);
  }
  if (moment !== 25) return night;
  const count = Math.max(0, Math.min(16 + Math.floor(secondsOf(night) / 2), MOST_ENEMIES - night.enemies.length));
  return add(
    night,
    [...Array(count)].map((_, i) => ['slime', around(hero.at, (TAU * i) / count)]),
  );
};

/** Away from the neighbours that stand too close. */
function jostle({ at, id }: Enemy, crowd: Tick['crowd']): Vector2 {
  const near = crowd.searchByBox(Rectangle(at.x, at.y, 0, 0).expand(ELBOW_ROOM));
  let [x, y] = [0, 0];
  for (const { location, value } of near) {
    const [dx, dy] = [at.x - location.x, at.y - location.y];
    const gap = Math.sqrt(dx * dx + dy * dy) || 1;
    const force = value.id === id ? 0 : Math.max(0, ELBOW_ROOM - gap) / gap;
    x += dx * force;
    y += dy * force;
  }
  return Vector2(x, y).scaleBy(7);
}

export const chase: Rule = (night, { crowd, dice }) => {
  const { hero, ticks } = night;
  const pace = Math.min(0.94 + 0.06 * night.number, 1.3);
  const enemies = night.enemies.map((enemy): Enemy => {
    const toHero = hero.at.subtract(enemy.at);
    // One that has been outrun comes round again from ahead.
    if (toHero.length > RING * 1.3) {
      const at = toHero.normalise().rotateBy(dice.rollFloat(-1, 1)).scaleBy(RING).add(hero.at);
      return { ...enemy, at, before: at };
    }
    // Searching the crowd is the dearest part of a tick, so a third of it does so in each.
    const isJostled = (enemy.id + ticks) % 3 === 0 && enemy.kind !== 'pumpkin';
    const push = (isJostled ? enemy.push.add(jostle(enemy, crowd)) : enemy.push).scaleBy(0.8);
    const step = toHero
      .normalise()
      .scaleBy(KINDS[enemy.kind].speed * pace)
      .add(push)
      .scaleBy(TICK);
    return { ...enemy, at: enemy.at.add(step), before: enemy.at, push, flash: Timer.update(enemy.flash, TICK) };
  });
  return { ...night, enemies };
};

export const bite: Rule = (night) => {
  const { hero, enemies } = night;
  const biter = hero.grace.isDone && enemies.find(({ at, kind }) => at.distanceTo(hero.at) < KINDS[kind].radius + 3);
  if (!biter) return night;
  const hurt = {
    ...hero,
    health: Math.max(0, hero.health - KINDS[biter.kind].bite),
    grace: Timer.after(0.6),
    flash: Timer.after(0.2),
  };
  return Outcome.of({ ...night, hero: hurt }, [PlaySound(sounds.hurt), Jolted(hurt.health ? 6 : 12)]);
};
