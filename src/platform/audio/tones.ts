// A small synthesiser. It needs no browser, and gives the same samples every time.
import { checkOptions } from '../../math/arguments.js';
import { scramble } from '../../math/dice.js';
import { TAU, clamp } from '../../math/scalar.js';

/** One note or noise of a synthesised sound. It swells, and then dies away. */
export interface Tone {
  /** Default `square`. The pitch of `noise` runs from a rumble to a hiss. */
  readonly wave?: 'sine' | 'triangle' | 'square' | 'saw' | 'noise';
  /** Hertz, or a note such as `C5`, `F#3` or `Bb2`. Default 440. */
  readonly pitch?: number | string;
  /** The pitch that it slides to. Default: none. */
  readonly to?: number | string;
  /** In seconds. Default 0.15. */
  readonly duration?: number;
  /** Seconds from the start of the sound. Default 0. */
  readonly at?: number;
  /** Seconds that it takes to swell. Default 0.004, which is just enough not to click. */
  readonly attack?: number;
  /** From 0 to 1. Default 0.5. */
  readonly volume?: number;
}

/** A tone with every default in place, and its pitches in hertz. */
export type CompleteTone = Required<Tone> & { readonly pitch: number; readonly to: number };

export const SAMPLE_RATE = 44100;
const MAX_SECONDS = 60;

/** The height of each wave after so many cycles. The harsher ones are lower, so that all sound about as loud. */
const WAVES: Record<CompleteTone['wave'], (cycles: number) => number> = {
  sine: (cycles) => Math.sin(cycles * TAU),
  triangle: (cycles) => 4 * Math.abs((cycles % 1) - 0.5) - 1,
  square: (cycles) => (cycles % 1 < 0.5 ? 0.6 : -0.6),
  saw: (cycles) => 1.4 * (cycles % 1) - 0.7,
  noise: (cycles) => scramble(Math.floor(cycles * 2) + 1) / 2 ** 31 - 1,
};

function hertz(pitch: number | string): number {
  const note = /^([A-G])([#b]?)(\d)$/.exec(`${pitch}`);
  if (!note) return typeof pitch === 'number' ? pitch : NaN;
  const [, letter, accidental, octave] = note;
  const semitone = 'C D EF G A B'.indexOf(letter) + (accidental === '#' ? 1 : accidental ? -1 : 0);
  // A4, the tenth semitone of the fourth octave, is 440 Hz.
  return 440 * 2 ** (+octave - 4 + (semitone - 9) / 12);
}

export function completeTone(tone: Tone, index: number): CompleteTone {
  checkOptions('Asset.synth', tone, 'pitch: 440');
  const { wave = 'square', pitch = 440, to = pitch, duration = 0.15, at = 0, attack = 0.004, volume = 0.5 } = tone;
  function need(isRight: boolean, name: keyof Tone, advice: string) {
    if (!isRight) throw new RangeError(`Asset.synth: "${name}" of tone ${index + 1} is ${tone[name]}. Use ${advice}.`);
  }
  const audible = 'a number of hertz above 0, or a note such as "C#4"';
  need(Object.hasOwn(WAVES, wave), 'wave', Object.keys(WAVES).join(', '));
  need(hertz(pitch) > 0 && hertz(pitch) < Infinity, 'pitch', audible);
  need(hertz(to) > 0 && hertz(to) < Infinity, 'to', audible);
  need(at >= 0 && at < MAX_SECONDS, 'at', `0 to ${MAX_SECONDS} seconds`);
  need(
    duration > 0 && at + duration <= MAX_SECONDS,
    'duration',
    `a time above 0 that ends within ${MAX_SECONDS} seconds`,
  );
  need(attack >= 0 && attack < Infinity, 'attack', '0 or more seconds');
  need(volume >= 0 && volume <= 1, 'volume', '0 to 1');
  return { wave, pitch: hertz(pitch), to: hertz(to), duration, at, attack, volume };
}

/** Mixes the tones into one channel, which ends with the last of them. */
export function synthesise(tones: readonly CompleteTone[]): Float32Array<ArrayBuffer> {
  const seconds = Math.max(...tones.map(({ at, duration }) => at + duration));
  const samples = new Float32Array(Math.ceil(seconds * SAMPLE_RATE));
  for (const { wave, pitch, to, duration, at, attack, volume } of tones) {
    const [height, first, count] = [WAVES[wave], Math.floor(at * SAMPLE_RATE), Math.floor(duration * SAMPLE_RATE)];
    // The ear hears ratios, so a steady slide multiplies the pitch by the same amount for each sample.
    const slide = (to / pitch) ** (1 / count);
    for (let i = 0, cycles = 0, step = pitch / SAMPLE_RATE; volume && i < count; i++, cycles += step, step *= slide) {
      const left = 1 - i / count;
      const envelope = Math.min(1, (i + 1) / (attack * SAMPLE_RATE)) * left * Math.sqrt(left);
      samples[first + i] += height(cycles) * envelope * volume;
    }
  }
  return samples.map((sample) => clamp(sample, -1, 1));
}
