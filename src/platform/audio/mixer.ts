import type { Howl } from 'howler';
import type { Asset } from '../../core/asset.js';
import type { Host, Service } from '../../core/host.js';
import { onAbort } from '../on-abort.js';
import type { Sound } from './audio-asset.js';
import { isUnlocked } from './howler.js';

export interface SoundOptions {
  /** From 0 to 1. Default 1. */
  readonly volume?: number;
  /** Speed and pitch, from 0.25 to 4. Default 1. */
  readonly rate?: number;
}

/** One playing of a sound. Games share a `Howl`, so a game may only ever address it by its own ids. */
export interface Voice {
  readonly howl: Howl;
  readonly id: number;
  readonly loop: boolean;
  volume: number;
  rate: number;
}

export interface Mixer extends Service {
  /** Starts a voice, unless it could not be heard now: such sounds are dropped, never saved up. */
  play(sound: Asset<Sound>, options: SoundOptions, loop: boolean, limit?: number): Voice | undefined;
  adjust(voice: Voice, options: SoundOptions): void;
  stop(voice: Voice): void;
}

/** The most sounds that one game plays at once, loops aside. The oldest gives way. */
export const MAX_VOICES = 32;

const clamp = (value: number, min: number, max: number) => (value > max ? max : value > min ? value : min);

const pause = ({ howl, id }: Voice) => howl.pause(id);

function resume({ howl, id, loop }: Voice) {
  // howler wraps a loop's position on a timer. Paused while that was late, the loop would never start again.
  if (loop) howl.seek(howl.seek(id) % howl.duration(), id);
  howl.play(id);
}

/** One game's voices, with the element's volume and pause applied to them alone. */
export function mixer(host: Host): Mixer {
  const voices = new Set<Voice>();
  let paused = host.paused;

  const level = ({ howl, id, volume }: Voice) => howl.volume(volume * host.volume, id);

  function stop(voice: Voice) {
    voices.delete(voice);
    voice.howl.stop(voice.id);
  }

  function forgetFinished() {
    for (const voice of voices) if (!voice.howl.playing(voice.id)) voices.delete(voice);
  }

  function makeRoom(among: readonly Voice[], limit: number) {
    among.slice(0, Math.max(0, among.length + 1 - limit)).forEach(stop);
  }

  function adjust(voice: Voice, { volume = 1, rate = 1 }: SoundOptions) {
    const [newVolume, newRate] = [clamp(volume, 0, 1), clamp(rate, 0.25, 4)];
    if (newRate !== voice.rate) voice.howl.rate((voice.rate = newRate), voice.id);
    if (newVolume === voice.volume) return;
    voice.volume = newVolume;
    level(voice);
  }

  onAbort(host.signal, () => voices.forEach(stop));

  return {
    adjust,
    stop,
    play(sound, options, loop, limit = MAX_VOICES) {
      const { howl } = host.assets.get(sound);
      if (!howl || host.paused || (!loop && !host.volume) || !isUnlocked()) return undefined;
      forgetFinished();
      if (!loop) {
        const effects = () => [...voices].filter((voice) => !voice.loop);
        makeRoom(
          effects().filter((voice) => voice.howl === howl),
          limit,
        );
        makeRoom(effects(), MAX_VOICES);
      }
      // Unless the whole sound is named, howler resumes a paused voice in place of a new one, even another game's.
      const voice = { howl, id: howl.play('__default'), loop, volume: 0, rate: 1 };
      if (loop) howl.loop(true, voice.id);
      voices.add(voice);
      adjust(voice, options);
      return voice;
    },
    statusChanged() {
      if (host.paused !== paused) {
        paused = host.paused;
        if (paused) forgetFinished();
        else if (voices.size > 0) isUnlocked();
        for (const voice of voices) (paused ? pause : resume)(voice);
      }
      voices.forEach(level);
    },
  };
}
