import type { EventMaker } from '../core/event.js';
import type { GameDefinition } from './definition.js';
import type { FlagTypes, FlagValues } from './flags/read-flags.js';
import { Lens } from './lens.js';
import { Scene, type SceneDefinition } from './scenes/scene.js';

/** The parts of a game that its scenes depend on. Spread it into `defineGame`. */
export interface GameBase<
  Flags extends FlagTypes,
  BootData,
  StartupData,
  Model,
  ViewModel,
  Events extends readonly EventMaker[],
> extends GameDefinition<Flags, BootData, StartupData, Model, ViewModel, Events> {
  /** The whole model, and the start of a scene's `modelLens`: `base.lens.field('play')`. */
  readonly lens: Lens<Model, Model>;
  /** Makes a scene that takes its flags, data, models and events from the game, and so needs no annotations. */
  scene<SceneModel = Model, SceneViewModel = ViewModel>(
    definition: Omit<
      SceneDefinition<Model, ViewModel, FlagValues<Flags>, StartupData, SceneModel, SceneViewModel, Events, BootData>,
      'events'
    >,
  ): Scene<Model, ViewModel, FlagValues<Flags>, StartupData>;
}

/**
 * Takes the first parts of a game, and infers their types for its scenes, which may be in other files.
 *
 * ```ts
 * const base = defineBase({ name: 'pong', flags, events, initialModel });
 * const play = base.scene({ name: 'play', updateModel: (context, model, event) => model });
 * export default defineGame({ ...base, scenes: [play] });
 * ```
 */
/* @__NO_SIDE_EFFECTS__ */
export function defineBase<
  Flags extends FlagTypes = Record<never, never>,
  BootData = undefined,
  StartupData = undefined,
  Model = undefined,
  ViewModel = undefined,
  Events extends readonly EventMaker[] = [],
>(
  parts: GameDefinition<Flags, BootData, StartupData, Model, ViewModel, Events>,
): GameBase<Flags, BootData, StartupData, Model, ViewModel, Events> {
  return {
    ...parts,
    lens: Lens.identity(),
    scene: Scene as GameBase<Flags, BootData, StartupData, Model, ViewModel, Events>['scene'],
  };
}
