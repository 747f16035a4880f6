import type { EventMaker } from '../../core/event.js';
import { unwrap } from '../../core/outcome.js';
import { returned } from '../boot.js';
import type { Context } from '../context.js';
import type { EventOf, FrameFunctions } from '../definition.js';
import { Lens } from '../lens.js';
import type { EventFilter, Participant } from '../participant.js';
import type { SubSystem } from '../subsystem.js';
import { checkedScale } from '../time-scale.js';
import { direct } from './director.js';

/** What a scene's functions are given: the game's context, and the scene's own clock. */
export interface SceneContext<Flags = unknown, StartupData = unknown, BootData = unknown> extends Context<
  Flags,
  StartupData,
  BootData
> {
  /** Seconds on the scene's clock since the game last entered it. */
  readonly sceneTime: number;
  /** With a `tickRate`, how much of the next tick has passed, for drawing between the last two. Otherwise 1. */
  readonly tickFraction?: number;
}

// The engine always gives the fraction. It is optional above for tests that build a context of their own.
interface GivenContext<Flags, StartupData, BootData> extends SceneContext<Flags, StartupData, BootData> {
  readonly tickFraction: number;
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
  BootData = unknown,
> extends FrameFunctions<GivenContext<Flags, StartupData, BootData>, Model, ViewModel, EventOf<Events>> {
  readonly name: string;
  /** The part of the game's model that the scene works on. Default: all of it. */
  readonly modelLens?: Lens<GameModel, Model>;
  readonly viewModelLens?: Lens<GameViewModel, ViewModel>;
  /** The `defineEvent` constructors of the custom events that it handles. */
  readonly events?: Events;
  /** Which events reach `updateModel` and `updateViewModel`. Default: all. */
  readonly eventFilters?: { readonly model?: EventFilter; readonly viewModel?: EventFilter };
  /** How fast the scene's clock runs, asked at the start of each frame: 0.25 is slow motion, and 0 stands still. */
  readonly timeScale?: (model: Model) => number;
  /** Gives `updateModel` this many `FrameTick`s a second, each with the same `delta`, whatever the frame rate. */
  readonly tickRate?: number;
  /** They run while the scene does, and keep their models while it does not. */
  readonly subSystems?: readonly SubSystem<GameModel>[];
}

/** One screen of a game. The type arguments are what it needs of the game that lists it. */
export interface Scene<GameModel = unknown, GameViewModel = unknown, Flags = unknown, StartupData = unknown> {
  readonly name: string;
  /** Never set. It lets the compiler check that a scene suits its game. */
  readonly needs?: (model: GameModel, viewModel: GameViewModel, flags: Flags, startupData: StartupData) => void;
  /** @internal */
  readonly parts: readonly Participant[];
  /** @internal */
  readonly timeScale: (gameModel: unknown) => number;
  /** @internal */
  readonly tickRate: number | undefined;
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
  const scene = definition as unknown as AnySceneDefinition;
  const { name, subSystems = [], modelLens = Lens.identity(), timeScale, tickRate } = scene;
  const title = `the scene "${name}"`;
  if (tickRate !== undefined && !(tickRate > 0 && tickRate <= MAX_TICK_RATE)) {
    throw new RangeError(`tickRate of ${title} is ${tickRate}. Use a number above 0, up to ${MAX_TICK_RATE}.`);
  }
  return {
    name,
    direct,
    tickRate,
    timeScale: (model) => (timeScale ? checkedScale(title, timeScale(modelLens.get(model))) : 1),
    parts: [scenePart(scene, title), ...subSystems.map((subSystem) => subSystem.part(name))],
  };
}

const MAX_TICK_RATE = 1000;

type AnySceneDefinition = SceneDefinition<unknown, unknown, unknown, unknown, unknown, unknown, []>;

/** The director hands its parts the scene's context. */
type Given = GivenContext<unknown, unknown, unknown>;

function scenePart(scene: AnySceneDefinition, title: string): Participant {
  const { modelLens = Lens.identity(), viewModelLens = Lens.identity(), eventFilters } = scene;
  const [ofModel, ofViewModel] = [`updateModel of ${title}`, `updateViewModel of ${title}`];
  return {
    updateModel(context: Given, draft, event) {
      if (!scene.updateModel || eventFilters?.model?.(event) === false) return;
      const model = modelLens.get(draft.model);
      const next = unwrap(scene.updateModel(context, model, event), draft.emitted);
      draft.model = modelLens.set(draft.model, returned(ofModel, model, next, event));
    },
    afterModel(context: Given, draft, event) {
      if (!scene.updateViewModel || eventFilters?.viewModel?.(event) === false) return;
      const viewModel = viewModelLens.get(draft.viewModel);
      const next = unwrap(scene.updateViewModel(context, modelLens.get(draft.model), viewModel, event), draft.emitted);
      draft.viewModel = viewModelLens.set(draft.viewModel, returned(ofViewModel, viewModel, next, event));
    },
    present: (context: Given, draft) =>
      unwrap(scene.present?.(context, modelLens.get(draft.model), viewModelLens.get(draft.viewModel)), draft.emitted),
  };
}
