import { command, type Command } from '../core/host.js';
import type { FlagTexts } from './flags/raw-flags.js';

declare module '../core/event.js' {
  interface GlobalEventMap {
    /** The page called `send(name, data)`. */
    HostMessage: { readonly type: 'HostMessage'; readonly name: string; readonly data: unknown };
    /** An attribute changed. `context.flags` already has the new values. */
    FlagsChanged: { readonly type: 'FlagsChanged'; readonly flags: FlagTexts };
    /** `context.viewport` has a new size, in game pixels. */
    ViewportResize: { readonly type: 'ViewportResize'; readonly width: number; readonly height: number };
    /** The game gained or lost the keyboard. */
    FocusChange: { readonly type: 'FocusChange'; readonly focused: boolean };
    FullScreenChange: { readonly type: 'FullScreenChange'; readonly fullScreen: boolean };
    /** `context.reducedMotion` changed. */
    ReducedMotionChange: { readonly type: 'ReducedMotionChange'; readonly reducedMotion: boolean };
    /** Assets arrived or left in mid-game, and `setup` has run again. */
    AssetsChanged: { readonly type: 'AssetsChanged' };
  }
}

export interface SendToHost extends Command<'SendToHost'> {
  readonly name: string;
  readonly data: unknown;
}

/** Tells the page something, as a `game-message` event on the element. */
export const SendToHost = (name: string, data?: unknown): SendToHost =>
  command({ type: 'SendToHost', name, data }, (host) => host.notify('game-message', { name, data }));
