// One tick of a night, and the choice that ends a level.
import { Outcome, Point, QuadTree, Timer, clamp, type Dice, type Vector2 } from 'game-canvas';
import { ambush, bite, chase, spawn } from './horde.js';
import { gather } from './loot.js';
import { FIELD, TICK, fullHealth, type Night, type Rule } from './night.js';
import { gemsFor, type Upgrade } from './upgrades.js';
import { attack } from './weapons.js';

const walk: Rule = (night, { steering }) => {
  const { hero, ranks } = night;
  const { x, y } = hero.at.add(steering.scaleBy((62 + 9 * ranks.boots) * TICK));
  const at = Point(clamp(x, FIELD.x, FIELD.right), clamp(y, FIELD.y, FIELD.bottom));
  const facesLeft = steering.x ? steering.x < 0 : hero.facesLeft;
  const [grace, flash] = [hero.grace, hero.flash].map((timer) => Timer.update(timer, TICK));
  return { ...night, hero: { ...hero, at, before: hero.at, facesLeft, grace, flash } };
};

// Weapons come before the enemies move, while the crowd still says where they are.
const RULES = [walk, attack, chase, gather, bite, ambush, spawn];

export function advance(night: Night, steering: Vector2, dice: Dice): Outcome<Night> {
  const entries = night.enemies.map((enemy) => ({ location: enemy.at, value: enemy }));
  const tick = { dice, steering, crowd: QuadTree.of(FIELD.expand(400), entries, { bucketSize: 16 }) };
  return RULES.reduce<Outcome<Night>>(
    (outcome, rule) => outcome.flatMap((now) => Outcome.from(rule(now, tick))),
    Outcome.of(night),
  ).map((now) => ({ ...now, ticks: now.ticks + 1 }));
}

export const hasLevelled = ({ gems, level }: Night): boolean => gems >= gemsFor(level);

export function take(night: Night, upgrade: Upgrade): Night {
  const { hero, level, gems } = night;
  const ranks = { ...night.ranks, [upgrade]: night.ranks[upgrade] + 1 };
  const health = upgrade === 'heart' ? fullHealth(ranks) : hero.health;
  // A moment's grace, for the thumb to find the stick again.
  const rested = { ...hero, health, grace: Timer.after(0.6) };
  return { ...night, ranks, level: level + 1, gems: gems - gemsFor(level), hero: rested };
}
