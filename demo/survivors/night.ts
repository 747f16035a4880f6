// The state of one night, from dusk to dawn or defeat.
import {
  Point,
  Rectangle,
  Timer,
  defineEvent,
  type Dice,
  type Outcome,
  type QuadTree,
  type Vector2,
} from 'game-canvas';
import { FIRST_RANKS, type Ranks } from './upgrades.js';

export const TICK_RATE = 30;
export const TICK = 1 / TICK_RATE;
/** Seconds until dawn. */
export const DAWN = 180;
export const FIELD = Rectangle(-800, -800, 1600, 1600);

/** Whatever moves keeps its last place too, and is drawn between the two. */
export interface Mover {
  readonly at: Point;
  readonly before: Point;
}

export interface Hero extends Mover {
  readonly facesLeft: boolean;
  readonly health: number;
  /** Nothing hurts while this runs. */
  readonly grace: Timer;
  readonly flash: Timer;
}

export type Kind = 'bat' | 'slime' | 'skeleton' | 'wraith' | 'pumpkin';

export interface Enemy extends Mover {
  readonly id: number;
  readonly kind: Kind;
  readonly health: number;
  readonly fullHealth: number;
  /** Its speed from being hit and jostled, which dies away. */
  readonly push: Vector2;
  readonly flash: Timer;
}

export interface Spark extends Mover {
  readonly velocity: Vector2;
  readonly life: Timer;
  /** The enemies that it has passed through. */
  readonly struck: readonly number[];
}

export interface Drop extends Mover {
  /** In gems. A heart has none. */
  readonly worth: number;
  /** Above 0 once it is flying to the hero. */
  readonly speed: number;
}

export interface Night {
  /** From 1. Each night that is survived leads to a harder one. */
  readonly number: number;
  readonly ticks: number;
  readonly hero: Hero;
  readonly ranks: Ranks;
  readonly level: number;
  /** Gathered towards the next level. */
  readonly gems: number;
  readonly kills: number;
  readonly enemies: readonly Enemy[];
  /** How many have appeared, which numbers the next. */
  readonly spawned: number;
  /** The part of an enemy that is still to appear. */
  readonly due: number;
  readonly sparks: readonly Spark[];
  readonly drops: readonly Drop[];
  readonly reloads: Readonly<Record<'sparks' | 'flare' | 'storm', Timer>>;
}

/** What each rule of a tick may consult. */
export interface Tick {
  readonly dice: Dice;
  /** Where the player is steering, at a length of 1 at most. */
  readonly steering: Vector2;
  /** The enemies as the tick began. */
  readonly crowd: QuadTree<Point, Enemy>;
}

export type Rule = (night: Night, tick: Tick) => Night | Outcome<Night>;

export const secondsOf = ({ ticks }: Night): number => ticks / TICK_RATE;
export const fullHealth = ({ heart }: Ranks): number => 100 + 20 * heart;
export const hasWon = (night: Night): boolean => secondsOf(night) >= DAWN;
export const isOver = (night: Night): boolean => night.hero.health <= 0 || hasWon(night);

export const DUSK: Night = {
  number: 1,
  ticks: 0,
  hero: {
    at: Point.zero,
    before: Point.zero,
    facesLeft: false,
    health: fullHealth(FIRST_RANKS),
    grace: Timer.done,
    flash: Timer.done,
  },
  ranks: FIRST_RANKS,
  level: 1,
  gems: 0,
  kills: 0,
  enemies: [],
  spawned: 0,
  due: 5,
  sparks: [],
  drops: [],
  reloads: { sparks: Timer.done, flare: Timer.done, storm: Timer.done },
};

// What the rules tell the picture.

export const Damaged = defineEvent('Damaged', (hits: readonly { at: Point; damage: number }[]) => ({ hits }));
export const Blasted = defineEvent('Blasted', (by: 'flare' | 'storm', at: Point, radius: number) => ({
  by,
  at,
  radius,
}));
export const Jolted = defineEvent('Jolted', (strength: number) => ({ strength }));
