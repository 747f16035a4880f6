// The weapons, which aim and fire by themselves.
import { BoundingCircle, Outcome, ParticleEffect, PlaySound, Point, Signal, SpawnParticles } from 'game-canvas';
import { TAU, Timer, clamp, type AnyEvent } from 'game-canvas';
import { KINDS } from './horde.js';
import { dropsOf } from './loot.js';
import { Blasted, Damaged, Jolted, TICK, secondsOf } from './night.js';
import type { Enemy, Night, Rule, Spark, Tick } from './night.js';
import { sounds } from './sounds.js';

interface Strike {
  readonly enemy: Enemy;
  readonly damage: number;
  /** The speed that it knocks the enemy back at. */
  readonly force: number;
}

/** What one weapon did in a tick. */
interface Attack {
  readonly changes?: Partial<Night>;
  readonly strikes?: readonly Strike[];
  readonly events?: readonly AnyEvent[];
}

type Weapon = (night: Night, tick: Tick) => Attack;

const RANGE = 130;
const RELOAD_SECONDS = { sparks: 0.7, flare: 2.8, storm: 2.2 };
const remains = ParticleEffect({ count: 6, shape: 'square', speed: [20, 70], drag: 5, size: Signal.Lerp(3, 0, 1) });

/** The enemies that a circle touches. */
const within = ({ crowd }: Tick, at: Point, radius: number): Enemy[] =>
  crowd
    .search(BoundingCircle(at.x, at.y, radius + KINDS.pumpkin.radius))
    .map(({ value }) => value)
    .filter((enemy) => enemy.at.distanceTo(at) < radius + KINDS[enemy.kind].radius);

const sideOf = (at: Point, { hero }: Night) => clamp((at.x - hero.at.x) / 200, -1, 1);

/** Fires when it has been taken and is loaded. An attack of nothing keeps it loaded. */
const reloading =
  (name: keyof Night['reloads'], fire: (night: Night, tick: Tick) => Attack | false): Weapon =>
  (night, tick) => {
    const { ranks, reloads } = night;
    const timer = Timer.update(reloads[name], TICK * (1 + 0.2 * ranks.haste));
    const attack = ranks[name] > 0 && timer.isDone && fire(night, tick);
    const next = { ...reloads, [name]: attack ? Timer.after(RELOAD_SECONDS[name]) : timer };
    return { ...attack, changes: { ...(attack && attack.changes), reloads: next } };
  };

const shoot = reloading('sparks', ({ hero: { at }, ranks, sparks }, { crowd }) => {
  const target = crowd.nearest(at, { within: RANGE });
  if (!target) return false;
  const aim = target.location.subtract(at).normalise().scaleBy(210);
  // The first flies true, and the rest fan out to either side of it.
  const fired = [0, 1, -1, 2, -2, 3].slice(0, ranks.sparks).map((side): Spark => {
    return { at, before: at, velocity: aim.rotateBy(0.16 * side), life: Timer.after(0.75), struck: [] };
  });
  return { changes: { sparks: [...sparks, ...fired] }, events: [PlaySound(sounds.shot)] };
});

const fly: Weapon = (night, tick) => {
  const strikes: Strike[] = [];
  const reach = 1 + Math.floor(night.ranks.sparks / 2);
  const sparks = night.sparks.flatMap((spark) => {
    const at = spark.at.add(spark.velocity.scaleBy(TICK));
    const enemy = within(tick, at, 4).find(({ id }) => !spark.struck.includes(id));
    if (enemy) strikes.push({ enemy, damage: 13, force: 60 });
    const struck = enemy ? [...spark.struck, enemy.id] : spark.struck;
    const life = Timer.update(spark.life, TICK);
    return life.isDone || struck.length >= reach ? [] : { ...spark, at, before: spark.at, life, struck };
  });
  return { changes: { sparks }, strikes };
};

/** Where the wisps are at a time, around the hero. */
export const wispsAt = (seconds: number, rank: number): Point[] =>
  [...Array(rank && rank + 1)].map((_, i) => Point(32 + 2 * rank, 0).rotateBy(3.4 * seconds + (TAU * i) / (rank + 1)));

const whirl: Weapon = (night, tick) => ({
  strikes: wispsAt(secondsOf(night), night.ranks.wisps)
    .flatMap((offset) => within(tick, night.hero.at.add(offset), 6))
    .filter(({ flash }) => flash.isDone)
    .map((enemy) => ({ enemy, damage: 9 + 3 * night.ranks.wisps, force: 90 })),
});

const flare = reloading('flare', ({ hero: { at }, ranks }, tick) => {
  const radius = 42 + 9 * ranks.flare;
  const strikes = within(tick, at, radius).map((enemy) => ({ enemy, damage: 9 + 5 * ranks.flare, force: 170 }));
  return strikes.length > 0 && { strikes, events: [Blasted('flare', at, radius), PlaySound(sounds.flare)] };
});

const storm = reloading('storm', (night, tick) => {
  const radius = 20;
  const targets = tick.dice.shuffle(within(tick, night.hero.at, RANGE - radius)).slice(0, night.ranks.storm + 1);
  if (!targets.length) return false;
  return {
    strikes: targets.flatMap(({ at }) => within(tick, at, radius)).map((enemy) => ({ enemy, damage: 32, force: 0 })),
    events: [
      ...targets.map(({ at }) => Blasted('storm', at, radius)),
      PlaySound(sounds.storm, { pan: sideOf(targets[0].at, night) }),
    ],
  };
});

/** Deals the damage, and turns the fallen into loot. */
function land(night: Night, strikes: readonly Strike[], { dice }: Tick): Outcome<Night> {
  if (!strikes.length) return Outcome.of(night);
  const wounded = new Map<Enemy, Enemy>();
  const hits = strikes.map(({ enemy, damage: base, force }) => {
    const damage = Math.round(base * (1 + 0.25 * night.ranks.might) * dice.rollFloat(0.85, 1.15));
    const { health, push } = wounded.get(enemy) ?? enemy;
    const away = enemy.at.subtract(night.hero.at).normalise();
    const knock = away.scaleBy(enemy.kind === 'pumpkin' ? force / 6 : force);
    wounded.set(enemy, { ...enemy, health: health - damage, push: push.add(knock), flash: Timer.after(0.13) });
    return { at: enemy.at, damage };
  });
  const fallen = [...wounded.values()].filter(({ health }) => health <= 0);
  const next = {
    ...night,
    enemies: night.enemies.map((enemy) => wounded.get(enemy) ?? enemy).filter(({ health }) => health > 0),
    drops: [...night.drops, ...fallen.flatMap((enemy) => dropsOf(enemy, dice))],
    kills: night.kills + fallen.length,
  };
  return Outcome.of(next).addGlobalEvents(
    Damaged(hits),
    PlaySound(sounds.hit, { voices: 3, rate: dice.rollFloat(0.8, 1.2), pan: sideOf(hits[0].at, night) }),
    ...fallen.map(({ at, kind }) => SpawnParticles(remains, at, { tint: KINDS[kind].color })),
    ...fallen.filter(({ kind }) => kind === 'pumpkin').map(() => Jolted(9)),
  );
}

export const attack: Rule = (night, tick) => {
  const strikes: Strike[] = [];
  const events: AnyEvent[] = [];
  const armed = [shoot, fly, whirl, flare, storm].reduce((now, weapon) => {
    const made = weapon(now, tick);
    strikes.push(...(made.strikes ?? []));
    events.push(...(made.events ?? []));
    return { ...now, ...made.changes };
  }, night);
  return land(armed, strikes, tick).addGlobalEvents(...events);
};
