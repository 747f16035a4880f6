import type { EventMaker } from '../../core/event.js';
import { unwrap } from '../../core/outcome.js';
import { returned } from '../boot.js';
import type { Context } from '../context.js';
import type { EventOf, FrameFunctions } from '../definition.js';
import { Lens } from '../lens.js';
import type { Draft, EventFilter, Part } from '../part.js';
import type { SubSystem } from '../subsystem.js';
import { currentScene, direct } from './director.js';

/** What a scene's functions are given: the game's context, and the scene's own clock. */
export interface SceneContext<Flags = unknown, StartupData = unknown> extends Context<Flags, StartupData> {
  /** Seconds since the game last entered this scene. */
  readonly sceneTime: number;
}

/** The parts of a scene. */
export interface SceneDefinition<
  GameModel,
  GameViewModel,
  Flags,
  StartupData,
  Model,
  ViewModel,
  Events extends readonly EventMaker[],
> extends FrameFunctions<SceneContext<Flags, StartupData>, Model, ViewModel, EventOf<Events>> {
  readonly name: string;
  /** The part of the game's model that the scene works on. Default: all of it. */
  readonly modelLens?: Lens<GameModel, Model>;
  readonly viewModelLens?: Lens<GameViewModel, ViewModel>;
  /** The makers of the game's own events that it reads. */
  readonly events?: Events;
  /** Which events reach `updateModel` and `updateViewModel`. Default: all. */
  readonly eventFilters?: { readonly model?: EventFilter; readonly viewModel?: EventFilter };
  /** They run while the scene does, and keep their models while it does not. */
  readonly subSystems?: readonly SubSystem<GameModel>[];
}

/** One screen of a game. The type arguments are what it needs of the game that lists it. */
export interface Scene<GameModel = unknown, GameViewModel = unknown, Flags = unknown, StartupData = unknown> {
  readonly name: string;
  /** Never set. It lets the compiler check that a scene suits its game. */
  readonly needs?: (model: GameModel, viewModel: GameViewModel, flags: Flags, startupData: StartupData) => void;
  /** @internal */
  readonly parts: readonly Part[];
  /** @internal */
  readonly direct: typeof direct;
}

/** Makes a scene, for a game's `scenes`. */
/* @__NO_SIDE_EFFECTS__ */
export function Scene<
  Model = unknown,
  ViewModel = unknown,
  GameModel = Model,
  GameViewModel = ViewModel,
  Flags = unknown,
  StartupData = unknown,
  Events extends readonly EventMaker[] = [],
>(
  definition: SceneDefinition<GameModel, GameViewModel, Flags, StartupData, Model, ViewModel, Events>,
): NoInfer<Scene<GameModel, GameViewModel, Flags, StartupData>> {
  const { name, subSystems = [] } = definition;
  const own = scenePart(definition as unknown as AnySceneDefinition);
  return { name, direct, parts: [own, ...subSystems.map((subSystem) => subSystem.part(`scene ${name}`))] };
}

type AnySceneDefinition = SceneDefinition<unknown, unknown, unknown, unknown, unknown, unknown, []>;

function scenePart(scene: AnySceneDefinition): Part {
  const { modelLens = Lens.identity(), viewModelLens = Lens.identity(), eventFilters } = scene;
  const contextFor = (context: Context, draft: Draft): SceneContext => ({
    ...context,
    sceneTime: context.time.running - currentScene(draft).since,
  });

  return {
    updateModel(context, draft, event) {
      if (!scene.updateModel || eventFilters?.model?.(event) === false) return;
      const model = modelLens.get(draft.model);
      const next = unwrap(scene.updateModel(contextFor(context, draft), model, event), draft.emitted);
      draft.model = modelLens.set(draft.model, returned(model, next, event));
    },
    afterModel(context, draft, event) {
      if (!scene.updateViewModel || eventFilters?.viewModel?.(event) === false) return;
      const viewModel = viewModelLens.get(draft.viewModel);
      const outcome = scene.updateViewModel(contextFor(context, draft), modelLens.get(draft.model), viewModel, event);
      draft.viewModel = viewModelLens.set(draft.viewModel, returned(viewModel, unwrap(outcome, draft.emitted), event));
    },
    present: (context, draft) =>
      unwrap(
        scene.present?.(contextFor(context, draft), modelLens.get(draft.model), viewModelLens.get(draft.viewModel)),
        draft.emitted,
      ),
  };
}
