// What the hero may choose on gaining a level.
import type { Dice } from 'game-canvas';

export const UPGRADES = {
  sparks: { title: 'Sparks', most: 6, first: '', next: 'One more spark, and they pierce' },
  wisps: { title: 'Wisps', most: 5, first: 'Two lights circle you', next: 'One more, and they hit harder' },
  flare: { title: 'Flare', most: 5, first: 'A ring of fire throws foes back', next: 'Wider and hotter' },
  storm: { title: 'Storm', most: 5, first: 'Lightning strikes the crowd', next: 'One more bolt' },
  might: { title: 'Might', most: 4, first: '', next: 'A quarter more damage' },
  haste: { title: 'Haste', most: 4, first: '', next: 'Weapons fire a fifth faster' },
  boots: { title: 'Boots', most: 3, first: '', next: 'Run faster' },
  magnet: { title: 'Magnet', most: 3, first: '', next: 'Draw gems from further off' },
  heart: { title: 'Heart', most: Infinity, first: '', next: 'Heal, and gain 20 health' },
};

export type Upgrade = keyof typeof UPGRADES;

/** How many times each has been taken. */
export type Ranks = Readonly<Record<Upgrade, number>>;

// prettier-ignore
export const FIRST_RANKS: Ranks = { sparks: 1, wisps: 0, flare: 0, storm: 0, might: 0, haste: 0, boots: 0, magnet: 0, heart: 0 };

const WEAPONS: readonly Upgrade[] = ['sparks', 'wisps', 'flare', 'storm'];

/** Three that are not yet at their best. One is a weapon while any is left, so that no night is lost to the dice. */
export function offer(ranks: Ranks, dice: Dice): Upgrade[] {
  const open = dice.shuffle(Object.keys(UPGRADES) as Upgrade[]).filter((name) => ranks[name] < UPGRADES[name].most);
  const weapon = open.find((name) => WEAPONS.includes(name)) ?? open[0];
  return [weapon, ...open.filter((name) => name !== weapon)].slice(0, 3);
}

/** The gems that it takes to pass a level. */
export const gemsFor = (level: number): number => Math.round(1 + 2.5 * level + 0.45 * level * level);
