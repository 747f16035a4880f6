/** The most passes over the bouncing contacts in a substep. Each hands an impact on to at least one more body. */
export const BOUNCE_ROUNDS = 24;

/** Metres a second: a restitution above 1 adds no speed beyond this, or two bumpers would double it for ever. */
const MAX_KICK = 100;

/** The change in the parting speed of two surfaces that meet at `speed`. */
export const reboundOf = (speed: number, restitution: number, metre: number): number =>
  speed + Math.min(restitution * speed, Math.max(speed, MAX_KICK * metre));
