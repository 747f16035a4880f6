import type { Asset } from '../core/asset.js';
import type { EventMaker, GlobalEvent } from '../core/event.js';
import type { OrOutcome, Updated } from '../core/outcome.js';
import type { Presentable } from '../scene/fragment.js';
import type { GameConfig } from './config.js';
import type { BootContext, Context, SetupContext } from './context.js';
import type { FlagTypes, FlagValues } from './flags/read-flags.js';
import type { Scene } from './scenes/scene.js';
import type { Startup } from './startup.js';
import type { SubSystem } from './subsystem.js';

/** What `boot` may compute from the flags. It adds to the definition's own `config`, `assets` and `subSystems`. */
export interface BootResult<BootData, Model = unknown, ViewModel = unknown, Flags = unknown, StartupData = unknown> {
  readonly config?: Partial<GameConfig>;
  readonly assets?: readonly Asset[];
  /** Replaces the definition's own. */
  readonly scenes?: readonly Scene<Model, ViewModel, Flags, StartupData>[];
  readonly subSystems?: readonly SubSystem<Model>[];
  readonly initialScene?: string;
  readonly bootData?: BootData;
}

/** The engine's events and those that a list of `defineEvent` constructors returns. */
export type EventOf<Makers extends readonly EventMaker[]> = GlobalEvent | ReturnType<Makers[number]>;

/** The three functions of a frame, which games and scenes have in common. */
export interface FrameFunctions<FrameContext, Model, ViewModel, Event> {
  /** Runs for each event of a frame, `FrameTick` last. */
  readonly updateModel?: (context: FrameContext, model: Model, event: Event) => Updated<Model>;
  /** Runs for each event once the model has seen them all. */
  readonly updateViewModel?: (
    context: FrameContext,
    model: Model,
    viewModel: ViewModel,
    event: Event,
  ) => Updated<ViewModel>;
  /** Runs once a frame, and returns the nodes to draw and the music to play. */
  readonly present?: (context: FrameContext, model: Model, viewModel: ViewModel) => OrOutcome<Presentable>;
}

// The compiler checks a game's scenes once before it has read `initialModel` and the like, when their types are still
// `undefined`. Every scene accepts `never`, so that check passes and the second, with the real types, decides.
type Offered<Type> = [Type] extends [undefined] ? never : NoInfer<Type>;

/** A game. Types flow down the page, so write the parts in the order in which they run. */
export interface GameDefinition<
  Flags extends FlagTypes = FlagTypes,
  BootData = unknown,
  StartupData = unknown,
  Model = unknown,
  ViewModel = unknown,
  Events extends readonly EventMaker[] = readonly [],
> extends FrameFunctions<Context<FlagValues<Flags>, StartupData, BootData>, Model, ViewModel, EventOf<Events>> {
  /** What the `game` attribute calls it, and the default namespace of its saves. */
  readonly name: string;
  /** Change it whenever the rules change, so that replays of other versions are refused. */
  readonly version?: string;
  readonly flags?: Flags;
  readonly config?: Partial<GameConfig>;
  /** Loaded in parallel before `setup`. */
  readonly assets?: readonly Asset[];
  /** The makers of the game's own events, which gives the update functions their types. */
  readonly events?: Events;
  /** Runs once, before anything loads. */
  readonly boot?: (
    context: BootContext<FlagValues<Flags>>,
  ) => OrOutcome<
    BootResult<BootData, Offered<Model>, Offered<ViewModel>, NoInfer<FlagValues<Flags>>, Offered<StartupData>>
  >;
  /** Runs when the assets have loaded, and again whenever assets arrive or leave. */
  readonly setup?: (context: SetupContext<FlagValues<Flags>, BootData>) => OrOutcome<Startup<StartupData>>;
  readonly initialModel?: (context: Context<FlagValues<Flags>, StartupData, BootData>) => OrOutcome<Model>;
  readonly initialViewModel?: (
    context: Context<FlagValues<Flags>, StartupData, BootData>,
    model: Model,
  ) => OrOutcome<ViewModel>;
  /** One runs at a time, after the game's own functions, and draws on top of them. */
  readonly scenes?: readonly Scene<
    Offered<Model>,
    Offered<ViewModel>,
    NoInfer<FlagValues<Flags>>,
    Offered<StartupData>
  >[];
  /** Default: the first. */
  readonly initialScene?: string;
  /** They always run, and draw on top of the scene. */
  readonly subSystems?: readonly SubSystem<Offered<Model>>[];
}
