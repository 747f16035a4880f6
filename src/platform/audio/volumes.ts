import type { Declaration, Host, Service } from '../../core/host.js';
import { checkOptions } from '../../math/arguments.js';
import { mixer, type Levels } from './mixer.js';

/** The game's own volume controls. */
export interface Volumes extends Declaration, Levels {}

/** Volumes from 0 to 1, for a fragment's `addAudio`. They hold while every frame declares them, and are otherwise 1. */
export function Volumes(levels: Levels): Volumes {
  const { master, music, effects } = checkOptions('Volumes', levels, 'master: 0.5');
  return { master, music, effects, service: faders };
}

function faders(host: Host): Service {
  const mix = host.service(mixer);
  return { afterFrame: (declarations) => mix.setLevels((declarations as Volumes[]).at(-1) ?? {}) };
}
