import { isCommand } from '../../core/host.js';
import type { GameState } from '../../game/frame.js';
import type { GamePlugin } from '../define-game.js';
import { renewComponents } from './renew-components.js';
import { renewMaps } from './renew-maps.js';

/** Where a game had got to, and the state that it began with. */
export interface Progress {
  readonly initial: GameState;
  readonly latest: GameState;
  /** The values of its `assets`. */
  readonly loaded: readonly unknown[];
}

/** Carries a game's progress from one build of it to the next. */
export class StateKeeper {
  #progress?: Progress;

  /** A plugin that notes each good frame. With `resume`, the run first takes up from the last one, if its shape fits. */
  plugin(resume: boolean): GamePlugin {
    return {
      name: 'keep-state',
      attach: (session) => {
        let initial: GameState;
        let loaded: unknown[];
        let usesBundles = false;

        session.hook('restore', {
          begin: (next, launch) => {
            const before = resume ? this.#progress : undefined;
            // With the same seed, only the code can make the two first states differ.
            initial = next({ ...launch, seed: before?.initial.seed ?? launch.seed });
            loaded = session.game.assets.map((asset) => session.host.assets.get(asset));
            return before && haveSameShape(modelsOf(before.initial), modelsOf(initial))
              ? resumed(initial, loaded, before)
              : initial;
          },
          step(next, delta, events) {
            const frame = next(delta, events);
            usesBundles ||= frame.commands.some(({ type }) => type === 'AssetRequest');
            return frame;
          },
          frame: (next, delta) => {
            next(delta);
            // The next run starts without this one's bundles, which the state would go on counting as loaded.
            this.#progress = usesBundles ? undefined : { initial, loaded, latest: session.state };
          },
        });
      },
    };
  }
}

const modelsOf = ({ model, viewModel, parts }: GameState) => ({ model, viewModel, parts });

// The platform is new, so it needs the commands of start-up again. The model has seen the other events already.
const resumed = (
  initial: GameState,
  loaded: unknown[],
  { initial: first, loaded: old, latest }: Progress,
): GameState => ({
  ...latest,
  ...renewMaps(renewComponents(modelsOf(latest), modelsOf(first), modelsOf(initial)), old, loaded),
  emitted: [...initial.emitted.filter(isCommand), ...latest.emitted],
  context: { ...initial.context, time: latest.context.time },
});

const DEEPEST = 6;

/** Whether two values have the same keys and types. A list is judged by its first item. */
function haveSameShape(a: unknown, b: unknown, depth = 0): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b)
    return typeof a === typeof b && (a === null) === (b === null);
  // The engine is not rebuilt, so its classes stay the same. An instance of the game's own would keep its old methods.
  if (a.constructor !== b.constructor) return false;
  if (depth === DEEPEST || ArrayBuffer.isView(a)) return true;
  if (Array.isArray(a) && Array.isArray(b)) return !a.length || !b.length || haveSameShape(a[0], b[0], depth + 1);
  const members = new Map(Object.entries(b));
  return (
    Object.keys(a).length === members.size &&
    Object.entries(a).every(([key, value]) => members.has(key) && haveSameShape(value, members.get(key), depth + 1))
  );
}
