import type { Asset } from '../../core/asset.js';
import type { Host, Service } from '../../core/host.js';
import { onAbort } from '../on-abort.js';
import type { Sound } from './audio-asset.js';
import { useSpeakers, type Speakers } from './speakers.js';
import { Voice } from './voice.js';

export interface SoundOptions {
  /** From 0 to 1. Default 1. */
  readonly volume?: number;
  /** Speed and pitch, from 0.25 to 4. Default 1. */
  readonly rate?: number;
  /** From -1, the left speaker alone, to 1, the right. Default 0. */
  readonly pan?: number;
  /** Which of `Volumes` it obeys, besides `master`. Default: `music` for `Music`, and `effects` for `PlaySound`. */
  readonly channel?: 'music' | 'effects';
}

/** Each is from 0 to 1, and is 1 if left out. */
export interface Levels {
  /** Multiplies the other two. */
  readonly master?: number;
  readonly music?: number;
  readonly effects?: number;
}

export interface Mixer extends Service {
  /** Starts a voice, unless it could not be heard now: such sounds are dropped, never saved up. */
  play(sound: Asset<Sound>, options: SoundOptions, loop: boolean, limit?: number): Voice | undefined;
  adjust(voice: Voice, options: SoundOptions): void;
  stop(voice: Voice): void;
  setLevels(levels: Levels): void;
}

/** The most sounds that one game plays at once, loops aside. The oldest gives way. */
export const MAX_VOICES = 32;

const clamp = (value: number, min: number, max: number) => (value > max ? max : value > min ? value : min);

/** One game's voices, with the element's volume and pause applied to them alone. */
export function mixer(host: Host): Mixer {
  const voices = new Set<Voice>();
  let speakers: Speakers | undefined;
  let paused = host.paused;

  let levels: Levels = {};

  const fader = (name: keyof Levels) => clamp(levels[name] ?? 1, 0, 1);
  const level = (voice: Voice) => voice.setLevel(voice.volume * fader(voice.channel) * fader('master') * host.volume);

  function stop(voice: Voice) {
    voices.delete(voice);
    voice.stop();
  }

  function makeRoom(limit: number, buffer?: AudioBuffer) {
    const among = [...voices].filter((voice) => !voice.loop && (!buffer || voice.buffer === buffer));
    among.slice(0, Math.max(0, among.length + 1 - limit)).forEach(stop);
  }

  function adjust(voice: Voice, { volume = 1, rate = 1, pan, channel }: SoundOptions) {
    voice.channel = channel ?? (voice.loop ? 'music' : 'effects');
    voice.setPan(clamp(pan || 0, -1, 1));
    voice.setRate(clamp(rate, 0.25, 4));
    voice.volume = clamp(volume, 0, 1);
    level(voice);
  }

  onAbort(host.signal, () => {
    voices.forEach(stop);
    speakers?.want(host, false);
  });

  return {
    adjust,
    stop,
    setLevels(declared) {
      levels = declared;
      voices.forEach(level);
    },
    play(sound, options, loop, limit = MAX_VOICES) {
      const { buffer } = host.assets.get(sound);
      if (!buffer || host.paused || (!loop && !host.volume)) return undefined;
      (speakers ??= useSpeakers(host.signal)).want(host, true);
      if (!speakers.ready) return undefined;
      if (!loop) {
        makeRoom(limit, buffer);
        makeRoom(MAX_VOICES);
      }
      const voice: Voice = new Voice(speakers.context, buffer, loop, () => stop(voice));
      voices.add(voice);
      adjust(voice, options);
      voice.play();
      return voice;
    },
    statusChanged() {
      voices.forEach(level);
      if (host.paused === paused) return;
      paused = host.paused;
      for (const voice of voices) voice[paused ? 'pause' : 'play']();
      speakers?.want(host, !paused);
    },
  };
}
