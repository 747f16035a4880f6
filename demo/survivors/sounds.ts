// Every sound is synthesised, the music too.
import { Asset, type Tone } from 'game-canvas';

/** Notes one after another, `beat` seconds apart. A dot is a rest. */
const tune = (notes: string, beat: number, tone: Tone): Tone[] =>
  notes.split(' ').flatMap((pitch, i) => (pitch === '.' ? [] : { duration: beat, ...tone, pitch, at: i * beat }));

const EIGHTH = 0.21;
const BARS = [
  ['A2', 'A4 . C5 E5 . C5 B4 A4'],
  ['F2', 'C5 . A4 F4 . A4 C5 .'],
  ['D2', 'D5 . F5 D5 . A4 C5 D5'],
  ['E2', 'B4 . G#4 E4 . G#4 B4 .'],
  ['A2', 'E5 . A5 E5 . C5 D5 E5'],
  ['F2', 'F5 . E5 C5 . A4 C5 .'],
  ['D2', 'D5 . A4 F4 . A4 B4 C5'],
  ['E2', 'B4 . E5 . G#4 . B4 .'],
];

export const music = Asset.synth(
  ...tune(BARS.map(([, melody]) => melody).join(' '), EIGHTH, { wave: 'triangle', duration: 0.38, volume: 0.22 }),
  ...tune(BARS.map(([bass]) => Array(8).fill(bass).join(' ')).join(' '), EIGHTH, { wave: 'saw', volume: 0.2 }),
  ...tune(Array(32).fill('. B8').join(' '), EIGHTH, { wave: 'noise', duration: 0.04, volume: 0.06 }),
);

export const sounds = {
  shot: Asset.synth({ wave: 'triangle', pitch: 900, to: 400, duration: 0.08, volume: 0.2 }),
  hit: Asset.synth({ wave: 'noise', pitch: 1400, to: 300, duration: 0.07, volume: 0.22 }),
  gem: Asset.synth({ wave: 'sine', pitch: 'E6', to: 'A6', duration: 0.07, volume: 0.2 }),
  heal: Asset.synth(...tune('C5 G5 C6', 0.07, { wave: 'sine', duration: 0.2 })),
  flare: Asset.synth({ wave: 'noise', pitch: 200, to: 1200, duration: 0.35, attack: 0.06, volume: 0.3 }),
  storm: Asset.synth({ wave: 'noise', pitch: 5000, to: 120, duration: 0.4, volume: 0.35 }),
  hurt: Asset.synth({ wave: 'saw', pitch: 240, to: 70, duration: 0.25 }, { wave: 'noise', duration: 0.1 }),
  boss: Asset.synth({ wave: 'saw', pitch: 80, to: 45, duration: 1.1, attack: 0.15 }),
  level: Asset.synth(...tune('A4 C#5 E5 A5', 0.07, { duration: 0.25, volume: 0.3 })),
  lost: Asset.synth(...tune('E4 C4 A3 G#3', 0.22, { wave: 'triangle', duration: 0.6 })),
  won: Asset.synth(...tune('C5 E5 G5 C6 . G5 C6', 0.13, { duration: 0.5, volume: 0.3 })),
};
