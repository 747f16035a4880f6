/** A damped spring, as the three numbers in `impulse = -mass × massScale × (speed + biasRate × error) - impulseScale × total`. */
export interface Softness {
  readonly biasRate: number;
  readonly massScale: number;
  readonly impulseScale: number;
}

/**
 * Implicit Euler on `x″ + 2ζωx′ + ω²x = 0` over a substep of `h` seconds. Mass cancels out, so one softness serves
 * every pair of bodies, and it is stable at any frequency.
 */
export function softness(hertz: number, dampingRatio: number, h: number): Softness {
  const omega = 2 * Math.PI * hertz;
  const damped = 2 * dampingRatio + h * omega;
  const stiffness = h * omega * damped;
  return { biasRate: omega / damped, massScale: stiffness / (1 + stiffness), impulseScale: 1 / (1 + stiffness) };
}
