import type { AnyEvent } from '../core/event.js';
import type { Frame, GameState, Launch } from '../game/frame.js';
import type { RenderFrame } from '../render/renderer.js';
import type { SceneUpdateFragment } from '../scene/fragment.js';

/** The parts of a run that a plugin can hook. */
export interface Phases {
  /** The pure start. The assets are in, and the picture is on the stage. */
  begin(launch: Launch): GameState;
  /** A whole frame: input, `step`, `draw`, effects. */
  frame(delta: number): void;
  /** The pure step. Everything that enters the game from outside passes through here. */
  step(delta: number, events: readonly AnyEvent[]): Frame;
  /** Paints a scene. It also runs between frames, such as after a resize. */
  draw(scene: SceneUpdateFragment, frame: RenderFrame): void;
  /** A number that only the platform knows, such as the width of a text. */
  measure(key: string, compute: () => number): number;
}

/** Each hook runs in the place of its phase. `next` runs the later groups' hooks, and then the phase itself. */
export type Hooks = {
  readonly [Name in keyof Phases]?: (next: Phases[Name], ...args: Parameters<Phases[Name]>) => ReturnType<Phases[Name]>;
};

/**
 * The order in which hooks run, whatever the order of a game's plugins:
 * - `observe` changes nothing, and sees what the player sees.
 * - `restore` starts the run from another state.
 * - `replace` shows something else while the live run waits.
 * - `record` sees exactly what the live run is given.
 */
const GROUPS = ['observe', 'restore', 'replace', 'record'] as const;

export type HookGroup = (typeof GROUPS)[number];

type AnyFunction = (...args: unknown[]) => unknown;

/** The phases inside their hooks. Within a group, the hooks that were added first run first. */
export function withHooks(phases: Phases, added: readonly (readonly [HookGroup, Hooks])[]): Phases {
  const hooked = { ...phases } as unknown as Record<string, AnyFunction>;
  const inOrder = GROUPS.flatMap((group) => added.filter(([own]) => own === group));
  for (const [, hooks] of inOrder.reverse()) {
    for (const [name, hook] of Object.entries(hooks as Record<string, AnyFunction>)) {
      const next = hooked[name];
      hooked[name] = (...args) => hook(next, ...args);
    }
  }
  return hooked as unknown as Phases;
}
