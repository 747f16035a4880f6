// What each happening sounds and looks like.
import { ParticleEffect, PlaySound, Point, RGBA, Signal, SpawnParticles } from 'game-canvas';
import { sounds } from './assets.js';
import { colors } from './colors.js';

const pieces = { shape: 'square', drag: 4, size: Signal.Lerp(2.5, 0, 1) } as const;
const upwards = { direction: -Math.PI / 2, spread: Math.PI };

const dust = ParticleEffect({ ...pieces, ...upwards, count: 7, speed: [15, 45], lifetime: 0.35, color: colors.haze });
const glitter = ParticleEffect({ ...pieces, count: 9, speed: [30, 70], color: [colors.gold, RGBA.White] });
const burst = ParticleEffect({ ...pieces, count: 26, speed: [40, 140], gravity: Point(0, 160) });
const embers = ParticleEffect({
  ...pieces,
  count: 40,
  speed: [30, 130],
  lifetime: [0.7, 1.6],
  gravity: Point(0, -50),
  color: [colors.gold, colors.flame, colors.cream],
});

const effect = (sound: keyof typeof sounds, particles: ParticleEffect, tint?: RGBA) => (at: Point) => [
  PlaySound(sounds[sound]),
  SpawnParticles(particles, at, { tint }),
];

export const effects = {
  jump: effect('jump', dust),
  land: effect('land', dust),
  coin: effect('coin', glitter),
  stomp: effect('stomp', burst, colors.violet),
  spring: effect('spring', burst, colors.teal),
  hurt: effect('hurt', burst, colors.red),
  lantern: effect('lantern', embers),
  win: effect('win', embers),
};
