/** Seeded random numbers: the same seed gives the same rolls in every browser and in Node. Not for secrets. */
class DiceClass {
  #state: number;

  constructor(seed: number) {
    this.#state = scramble(seed);
  }

  /** A whole number from 1 to `sides`. */
  roll(sides = 6): number {
    return this.rollRange(1, sides);
  }

  /** A whole number from `min` to `max`, both included. */
  rollRange(min: number, max: number): number {
    return min + Math.floor(this.rollFloat() * (max - min + 1));
  }

  /** A number from `min` up to, but never, `max`. */
  rollFloat(min = 0, max = 1): number {
    // A counter stepped by the golden ratio visits every 32-bit value once; the hash hides the pattern.
    this.#state = (this.#state + 0x9e3779b9) | 0;
    return min + (scramble(this.#state) / 2 ** 32) * (max - min);
  }

  rollBoolean(chance = 0.5): boolean {
    return this.rollFloat() < chance;
  }

  /** One of the items, which must not be empty. */
  pick<T>(items: readonly T[]): T {
    return items[this.roll(items.length) - 1];
  }

  shuffle<T>(items: readonly T[]): T[] {
    const result = [...items];
    for (let i = result.length - 1; i > 0; i--) {
      const j = this.rollRange(0, i);
      [result[i], result[j]] = [result[j], result[i]];
    }
    return result;
  }
}

/** A 32-bit hash in which every input bit changes about half of the output bits. */
export function scramble(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  value = Math.imul(value ^ (value >>> 15), 0x735a2d97);
  return (value ^ (value >>> 15)) >>> 0;
}

export type Dice = DiceClass;

/** Makes seeded dice. A game has its own in `context.dice`. */
export const Dice = {
  /** Dice for a whole-number seed, of which the low 32 bits count. */
  fromSeed: (seed: number): Dice => new DiceClass(seed),
};
