import type { Asset } from '../../core/asset.js';
import { command, type Command } from '../../core/host.js';
import type { Sound } from './audio-asset.js';
import { mixer, type SoundOptions } from './mixer.js';

/** Options of `PlaySound`, which apply to that playback alone. */
export interface PlaySoundOptions extends SoundOptions {
  /** The most playings of this sound at once. The oldest gives way. */
  readonly voices?: number;
}

export interface PlaySound extends Command<'PlaySound'>, PlaySoundOptions {
  readonly sound: Asset<Sound>;
}

/** Plays a sound once. It is dropped if the game is muted, or the browser has not yet allowed sound. */
export const PlaySound = (sound: Asset<Sound>, options: PlaySoundOptions = {}): PlaySound =>
  command({ ...options, type: 'PlaySound', sound }, (host) =>
    host.service(mixer).play(sound, options, false, options.voices),
  );
