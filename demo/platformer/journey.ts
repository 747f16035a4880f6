// The rules of one journey from the cottage to the lighthouse.
import { Outcome, Point, type Rectangle } from 'game-canvas';
import type { World } from 'game-canvas/physics';
import { effects } from './effects.js';
import { bounce, feetOf, heroAt, moveHero, type Hero, type Intent } from './hero.js';
import { moveRafts, placeOf, type Level, type Patrol } from './level.js';

const RESPAWN_SECONDS = 0.8;
const BOUNCE_SPEED = { enemy: 230, mushroom: 410 };

export interface Journey {
  readonly level: Level;
  readonly world: World;
  readonly hero: Hero;
  readonly seconds: number;
  /** The coins and enemies that are left. */
  readonly coins: readonly Point[];
  readonly enemies: readonly Patrol[];
  /** The lanterns that are lit. The hero comes back at the last. */
  readonly lit: readonly Point[];
  /** When the hero was hurt, while it is away. */
  readonly hurtAt?: number;
  readonly hasArrived: boolean;
}

export function setOut(level: Level): Journey {
  const { world, start, coins, enemies } = level;
  return { level, world, hero: heroAt(start), seconds: 0, coins, enemies, lit: [], hasArrived: false };
}

export function advance(journey: Journey, intent: Intent, delta: number): Outcome<Journey> {
  const { level, hero, hurtAt, lit } = journey;
  const seconds = journey.seconds + delta;
  const next = { ...journey, seconds, world: moveRafts(journey.world, level.rafts, journey.seconds, delta) };
  if (hurtAt !== undefined) {
    const isBack = seconds > hurtAt + RESPAWN_SECONDS;
    return Outcome.of(isBack ? { ...next, hurtAt: undefined, hero: heroAt(lit.at(-1) ?? level.start) } : next);
  }
  const moved = moveHero(hero, intent, next.world, delta).map((hero): Journey => ({ ...next, hero }));
  return RULES.reduce((outcome, rule) => outcome.flatMap((now) => rule(now, now.hero.body.bounds)), moved);
}

export const flameOf = (lantern: Point): Point => lantern.add(Point(0, -22));
export const beaconOf = ({ lighthouse }: Level): Point => Point(lighthouse.center.x, lighthouse.y + 16);

/** What follows from where the hero has got to. `box` is the hero's. */
type Rule = (journey: Journey, box: Rectangle) => Outcome<Journey>;

const takeCoin: Rule = (journey, box) => {
  const reach = box.expand(6);
  const coin = journey.coins.find((each) => reach.contains(each));
  if (!coin) return Outcome.of(journey);
  return Outcome.of({ ...journey, coins: journey.coins.filter((each) => each !== coin) }, effects.coin(coin));
};

// Passing over a lantern is enough, so that no jump can miss a checkpoint.
const lightLantern: Rule = (journey, box) => {
  const lantern = journey.level.lanterns.find((each) => Math.abs(each.x - box.center.x) < 12);
  if (!lantern || journey.lit.includes(lantern)) return Outcome.of(journey);
  return Outcome.of({ ...journey, lit: [...journey.lit, lantern] }, effects.lantern(flameOf(lantern)));
};

const springUp: Rule = (journey, box) => {
  const mushroom = journey.level.mushrooms.find((each) => box.expand(5).contains(each.add(Point(0, -4))));
  if (!mushroom || journey.hero.body.velocity.y < 0) return Outcome.of(journey);
  return Outcome.of({ ...journey, hero: bounce(journey.hero, BOUNCE_SPEED.mushroom) }, effects.spring(mushroom));
};

const meetEnemy: Rule = (journey, box) => {
  const { hero, seconds } = journey;
  const reach = box.expand(4);
  const enemy = journey.enemies.find((each) => reach.contains(placeOf(each, seconds)));
  if (!enemy) return Outcome.of(journey);
  const place = placeOf(enemy, seconds);
  if (hero.body.velocity.y <= 0 || box.center.y > place.y) return hurt(journey);
  const enemies = journey.enemies.filter((each) => each !== enemy);
  return Outcome.of({ ...journey, enemies, hero: bounce(hero, BOUNCE_SPEED.enemy) }, effects.stomp(place));
};

const meetHazard: Rule = (journey, box) =>
  box.y > journey.level.bounds.bottom || journey.level.hazards.some((hazard) => hazard.overlaps(box))
    ? hurt(journey)
    : Outcome.of(journey);

const arrive: Rule = (journey, box) =>
  journey.hero.body.onGround && journey.level.lighthouse.overlaps(box)
    ? Outcome.of({ ...journey, hasArrived: true }, effects.win(beaconOf(journey.level)))
    : Outcome.of(journey);

const hurt = (journey: Journey) =>
  Outcome.of<Journey>({ ...journey, hurtAt: journey.seconds }).addGlobalEvents(...effects.hurt(feetOf(journey.hero)));

const RULES = [takeCoin, lightLantern, springUp, meetEnemy, meetHazard, arrive];
