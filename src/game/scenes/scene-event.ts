import { gameError } from '../../core/error.js';
import { command, type Command } from '../../core/host.js';
import type { Transition } from './transition.js';

declare module '../../core/event.js' {
  interface GlobalEventMap {
    /** The scene changed at running time `at`. The new scene hears this before its first `FrameTick`. */
    SceneChange: { readonly type: 'SceneChange'; readonly from: string; readonly to: string; readonly at: number };
  }
}

/** A command to change scene. It takes effect at the end of the frame. */
export interface SceneCommand extends Command<'ChangeScene'> {
  /** The same change, shown through a transition. */
  withTransition(transition: Transition): SceneCommand;
  /** @internal */
  readonly move: 'jump' | 'push' | 'pop';
  /** @internal The name of the scene to jump to or to push. */
  readonly choose: (names: readonly string[], current: number) => string;
  /** @internal */
  readonly transition?: Transition;
}

// The director takes these out of the frame, so one runs as a command only in a game with no scenes.
const go = (
  choose: SceneCommand['choose'],
  move: SceneCommand['move'] = 'jump',
  transition?: Transition,
): SceneCommand =>
  command(
    {
      type: 'ChangeScene',
      move,
      choose,
      transition,
      withTransition: (shown: Transition) => go(choose, move, checked(shown)),
    },
    () => {
      throw gameError('bad-scene', 'the game asked to change scene, but has none. List them in "scenes".');
    },
  );

function checked(transition: Transition): Transition {
  if (transition?.duration >= 0) return transition;
  throw new TypeError('withTransition: that is not a transition. Make one, as in Transition.Fade().');
}

/** The commands that change scene. */
export const SceneEvent = /* @__PURE__ */ (() => ({
  /** Stops at the last scene. */
  Next: go((names, at) => names[Math.min(at + 1, names.length - 1)]),
  /** Stops at the first scene. */
  Previous: go((names, at) => names[Math.max(at - 1, 0)]),
  LoopNext: go((names, at) => names[(at + 1) % names.length]),
  LoopPrevious: go((names, at) => names.at(at - 1)!),
  First: go((names) => names[0]),
  Last: go((names) => names.at(-1)!),
  JumpTo: (name: string): SceneCommand => go(() => name),
  /** Runs a scene over the present one, which stays drawn and stands still. */
  Push: (name: string): SceneCommand => go(() => name, 'push'),
  /** Goes back to the scene beneath, if there is one. */
  Pop: go((names, at) => names[at], 'pop'),
}))();
