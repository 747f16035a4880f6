import { Asset, ParticleEffect, PlaySound, Point, RGBA, Signal, SpawnParticles, TAU } from 'game-canvas';
import type { Happening } from './rules.js';

export const sounds = {
  wall: Asset.audio(new URL('./assets/wall.wav', import.meta.url)),
  paddle: Asset.audio(new URL('./assets/paddle.wav', import.meta.url)),
  dent: Asset.audio(new URL('./assets/dent.wav', import.meta.url)),
  break: Asset.audio(new URL('./assets/break.wav', import.meta.url)),
  gift: Asset.audio(new URL('./assets/gift.wav', import.meta.url)),
  miss: Asset.audio(new URL('./assets/miss.wav', import.meta.url)),
  clear: Asset.audio(new URL('./assets/clear.wav', import.meta.url)),
};

const gravity = Point(0, 260);
const sparks = ParticleEffect({ count: 6, lifetime: [0.15, 0.35], size: Signal.Lerp(2.5, 0, 1) });
const confetti = ['#ff5d73', '#ffd84d', '#5fe08a', '#4cb8ff'].map((hex) => RGBA.fromHex(hex));

const BURSTS: Record<Happening, ParticleEffect> = {
  wall: sparks,
  paddle: sparks,
  dent: sparks,
  break: ParticleEffect({ count: 16, shape: 'square', radius: [0, 9], spin: [-9, 9], gravity }),
  gift: ParticleEffect({ count: 24, speed: 110, drag: 4, color: confetti }),
  miss: ParticleEffect({ count: 40, direction: -TAU / 4, spread: 2, speed: [60, 190], gravity, color: confetti[0] }),
  clear: ParticleEffect({
    count: 220,
    shape: 'square',
    lifetime: [1, 1.8],
    speed: [40, 260],
    spin: [-9, 9],
    drag: 1.2,
    gravity: Point(0, 90),
    color: confetti,
  }),
};

/** Up a pentatonic scale, so that a streak plays a tune. */
const RATES = [1, 9 / 8, 5 / 4, 3 / 2, 5 / 3, 2, 9 / 4, 5 / 2];

export const burstOf = (what: Happening, position: Point, tint: RGBA) =>
  SpawnParticles(BURSTS[what], position, { tint });

export const soundOf = (what: Happening, streak: number) =>
  PlaySound(sounds[what], { voices: 4, rate: what === 'break' ? RATES[Math.min(streak, RATES.length) - 1] : 1 });
