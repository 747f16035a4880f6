import { Dice } from '../../math/dice.js';
import * as ExactMath from '../../math/exact/index.js';
import type { RGBA } from '../../math/rgba.js';
import type { XY } from '../../math/vector2.js';
import type { ParticleEffect } from './effect.js';

/** A particle at one moment, placed relative to its burst. */
export interface Particle extends XY {
  readonly size: number;
  readonly rotation: number;
  readonly color: RGBA;
}

/** Options that vary one burst of an effect. */
export interface BurstOptions {
  /** The same seed gives the same particles. */
  readonly seed?: number;
  /** Replaces the effect's direction. */
  readonly direction?: number;
}

/** How long after a burst its last particle may live. */
export const lastsFor = ({ duration, lifetime }: ParticleEffect): number => duration + lifetime[1];

/**
 * The particles that are alive `time` seconds after a burst. Each is worked out from the seed and the time alone, so
 * nothing is stored or stepped, and the frame rate cannot change the result.
 */
export function particlesAt(effect: ParticleEffect, time: number, options: BurstOptions): Particle[] {
  const { count, gravity, drag } = effect;
  const { seed = 0, direction = effect.direction } = options;
  const dice = Dice.fromSeed(seed);
  const roll = (range: readonly [number, number]) => dice.rollFloat(range[0], range[1]);
  const alive: Particle[] = [];

  for (let i = 0; i < count; i++) {
    // The dead take their rolls too, or each death would change all the particles after it.
    const lifetime = roll(effect.lifetime);
    const radius = roll(effect.radius);
    const speed = roll(effect.speed);
    const spin = roll(effect.spin);
    const heading = direction + effect.spread * dice.rollFloat(-0.5, 0.5);
    const color = dice.pick(effect.colors);
    const age = time - (effect.duration * i) / count;
    if (!(age >= 0 && age < lifetime)) continue;

    // v' = gravity - drag · v gives position = v₀ · coast + gravity · fall. Without drag these are t and t² / 2.
    const coast = drag > 1e-6 ? -ExactMath.expm1(-drag * age) / drag : age;
    const fall = drag > 1e-6 ? (age - coast) / drag : (age * age) / 2;
    const life = age / lifetime;
    const offset = effect.offset?.at(life);
    const along = radius + speed * coast + (offset?.x ?? 0);
    const across = offset?.y ?? 0;
    const cos = ExactMath.cos(heading);
    const sin = ExactMath.sin(heading);
    alive.push({
      x: along * cos - across * sin + gravity.x * fall,
      y: along * sin + across * cos + gravity.y * fall,
      size: Math.max(effect.size.at(life), 0),
      rotation: spin * age,
      color: color.at(life),
    });
  }
  return alive;
}
