export { ParticleBurst } from './burst.js';
export { ParticleEffect, type OverLife, type ParticleOptions, type ParticleRange } from './effect.js';
export type { BurstOptions, Particle } from './flight.js';
export { ClearParticles, Particles, SpawnParticles, type ParticlesOptions, type SpawnOptions } from './particles.js';
