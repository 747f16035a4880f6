import type { Asset } from '../../core/asset.js';
import type { Declaration, Host, Service } from '../../core/host.js';
import type { Sound } from './audio-asset.js';
import { mixer, type SoundOptions } from './mixer.js';
import type { Voice } from './voice.js';

/** Options of `Music`: those of any sound, plus its fade and key. */
export interface MusicOptions extends SoundOptions {
  /** Seconds to fade in, and to fade out once no longer declared. Default 0.5. */
  readonly fade?: number;
  /** Tells apart two loops of one sound. */
  readonly key?: string;
}

export interface Music extends Declaration, MusicOptions {
  readonly sound: Asset<Sound>;
}

/** Music or any other loop, for a fragment's `addAudio`. It plays for as long as every frame declares it. */
export const Music = (sound: Asset<Sound>, options: MusicOptions = {}): Music => ({
  ...options,
  sound,
  service: loops,
});

interface Loop {
  readonly voice: Voice;
  music: Music;
  /** How far it has faded in, from 0 to 1. */
  presence: number;
}

function loops(host: Host): Service {
  const mix = host.service(mixer);
  const playing = new Set<Loop>();

  function findOrStart(music: Music): Loop | undefined {
    const { buffer } = host.assets.get(music.sound);
    const found = [...playing].find((loop) => loop.voice.buffer === buffer && loop.music.key === music.key);
    if (found) return Object.assign(found, { music });
    // While audio is locked this gives no voice, and the next frame tries again.
    const voice = mix.play(music.sound, { ...music, volume: 0 }, true);
    const loop = voice && { voice, music, presence: 0 };
    if (loop) playing.add(loop);
    return loop;
  }

  return {
    afterFrame(declarations, delta) {
      const wanted = (declarations as Music[]).map(findOrStart);
      for (const loop of playing) {
        const { volume = 1, fade = 0.5 } = loop.music;
        const keep = wanted.includes(loop);
        const step = fade > 0 ? delta / fade : 1;
        loop.presence = Math.min(1, loop.presence + (keep ? step : -step));
        if (keep || loop.presence > 0) {
          mix.adjust(loop.voice, { ...loop.music, volume: volume * loop.presence });
        } else {
          mix.stop(loop.voice);
          playing.delete(loop);
        }
      }
    },
  };
}
