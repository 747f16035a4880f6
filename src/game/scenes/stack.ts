// The scenes that are showing, each with a clock of its own. They are kept in the draft's `parts.scene`.
import type { AnyEvent } from '../../core/event.js';
import type { GameTime } from '../context.js';
import type { InputState } from '../input/input-state.js';
import type { FrameDraft } from '../participant.js';
import type { Ticks } from './fixed-tick.js';

/** One stay in a scene, from entering it to leaving it. */
export interface Visit {
  readonly name: string;
  /** The running time at which it began. */
  readonly since: number;
  /** The scene's own clock. */
  readonly time: GameTime;
  /** Whether that clock has parted from the game's, by standing still or by running at another speed. */
  readonly hasOwnTime: boolean;
  readonly ticks?: Ticks;
  /** The scene that this one was pushed over. */
  readonly below?: Covered;
}

/** A scene that stands still beneath another. */
export interface Covered extends Visit {
  /** The input as it was, so that what `present` draws from it stands still too. */
  readonly input: InputState;
  /** The events on their way when it was covered. It still hears them, or the last frame's would be lost. */
  readonly owed: readonly AnyEvent[];
}

export const currentScene = (draft: Pick<FrameDraft, 'parts'>) => draft.parts.scene as Visit;

export const enter = (name: string, running: number, below?: Covered): Visit => ({
  name,
  since: running,
  time: { running, delta: 0 },
  hasOwnTime: false,
  below,
});

export const cover = (visit: Visit, input: InputState, owed: readonly AnyEvent[]): Covered => ({
  ...visit,
  time: { running: visit.time.running, delta: 0 },
  hasOwnTime: true,
  input,
  owed,
});

/** Forgets the events that were owed, since the same event object may be emitted again. */
export const settled = <Top extends Visit>(visit: Top): Top =>
  visit.below?.owed.length ? { ...visit, below: { ...settled(visit.below), owed: [] } } : visit;

/** The scenes beneath a visit, from the bottom up. */
export const coveredBy = ({ below }: Visit): Covered[] => (below ? [...coveredBy(below), below] : []);

/** The visit a frame later, in which its time ran `scale` times as fast as the game's. */
export function advance(visit: Visit, time: GameTime, scale: number): Visit {
  if (scale === 1 && !visit.hasOwnTime) return { ...visit, time };
  const delta = time.delta * scale;
  return { ...visit, time: { running: visit.time.running + delta, delta }, hasOwnTime: true };
}
