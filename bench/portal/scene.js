// The small game that both engines run: twenty sprites on circles.
export const SPRITES = 20;
export const IMAGE = '/demo/dots/assets/dots.png';

/** Sizes differ, as on a real page, since a shared context pays for that. */
export const sizeOf = (game) => ({ width: 96 + (game % 4) * 4, height: 64 + (game % 3) * 4 });

export const xOf = (sprite, time) => 40 + 36 * Math.cos(time + sprite);
export const yOf = (sprite, time) => 24 + 22 * Math.sin(time * 1.3 + sprite);
