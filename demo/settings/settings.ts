import { defineEvent } from 'game-canvas';

export interface Settings {
  readonly name: string;
  readonly motto: string;
  readonly difficulty: 'Easy' | 'Fair' | 'Hard';
  readonly volume: number;
  readonly music: boolean;
  readonly hints: boolean;
  /** The names of the extras that are on. */
  readonly extras: readonly string[];
}

export interface State {
  readonly settings: Settings;
  readonly window?: 'about' | 'reset';
  readonly status: string;
}

export const EXTRAS = ['Big heads', 'Low gravity', 'Mirror world', 'Night mode', 'One life', 'Speed run', 'Tiny foes'];

export const DEFAULTS: Settings = {
  name: '',
  motto: '',
  difficulty: 'Fair',
  volume: 0.5,
  music: true,
  hints: false,
  extras: [],
};

export const Change = defineEvent('Change', (changes: Partial<Settings>) => ({ changes }));
export const Show = defineEvent('Show', (window?: State['window']) => ({ window }));
export const Reset = defineEvent('Reset');
export const Save = defineEvent('Save');
export const Poke = defineEvent('Poke');
