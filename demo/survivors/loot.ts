// What the fallen leave behind, and how the hero gathers it.
import { Motion, Outcome, PlaySound, Point, type Dice } from 'game-canvas';
import { KINDS } from './horde.js';
import { TICK, fullHealth, type Drop, type Enemy, type Rule } from './night.js';
import { sounds } from './sounds.js';
import { gemsFor } from './upgrades.js';

/** Past this many, the oldest fly to the hero by themselves. */
const MOST_DROPS = 200;
const HEALING = 25;

const drop = (at: Point, worth: number): Drop => ({ at, before: at, worth, speed: 0 });

export function dropsOf({ at, kind }: Enemy, dice: Dice): Drop[] {
  const gem = drop(at, KINDS[kind].worth);
  return kind === 'pumpkin' || dice.rollBoolean(0.004) ? [gem, drop(at.add(Point(10, 4)), 0)] : [gem];
}

export const gather: Rule = (night) => {
  const { hero, ranks } = night;
  const reach = 34 + 22 * ranks.magnet;
  const moved = night.drops.map((each, i): Drop => {
    const isSurplus = i < night.drops.length - MOST_DROPS && each.worth > 0;
    if (!each.speed && !isSurplus && each.at.distanceTo(hero.at) > reach) return each;
    const speed = each.speed + 500 * TICK;
    return { ...each, speed, before: each.at, at: Motion.moveTowards(each.at, hero.at, speed * TICK) };
  });
  const isTaken = ({ at, speed }: Drop) => speed > 0 && at.distanceTo(hero.at) < 5;
  const taken = moved.filter(isTaken);
  if (!taken.length) return { ...night, drops: moved };

  const gems = taken.reduce((sum, { worth }) => sum + worth, night.gems);
  const hearts = taken.filter(({ worth }) => !worth).length;
  const health = Math.min(fullHealth(ranks), hero.health + HEALING * hearts);
  // The chime rises as the next level nears.
  const rate = 0.8 + 0.5 * Math.min(1, gems / gemsFor(night.level));
  return Outcome.of({ ...night, gems, hero: { ...hero, health }, drops: moved.filter((each) => !isTaken(each)) }, [
    hearts ? PlaySound(sounds.heal) : PlaySound(sounds.gem, { rate, voices: 3 }),
  ]);
};
