import { gameError } from '../core/error.js';
import type { AnyEvent, GlobalEvent } from '../core/event.js';
import { isCommand, type Command } from '../core/host.js';
import { unwrap } from '../core/outcome.js';
import { Dice, scramble } from '../math/dice.js';
import { Rectangle } from '../math/rectangle.js';
import { boundsOf } from '../scene/bounds.js';
import type { SceneEnvironment } from '../scene/environment.js';
import type { SceneUpdateFragment } from '../scene/fragment.js';
import type { BootedGame } from './boot.js';
import type { Context } from './context.js';
import { rawFlags, type FlagTexts } from './flags/raw-flags.js';
import { readFlags } from './flags/read-flags.js';
import { NO_INPUT, foldInput, settleInput } from './input/input-state.js';
import { presentAll, type FrameDraft } from './participant.js';
import { Startup } from './startup.js';

/** The inputs that fix a run's initial state: its seed, flags, viewport and motion preference. */
export interface Launch {
  readonly seed: number;
  readonly flags: FlagTexts;
  /** The viewport, in game pixels. */
  readonly width: number;
  readonly height: number;
  readonly reducedMotion: boolean;
}

/** The loaded assets and the browser's text measurements, which a frame reads besides its state and events. */
export type Environment = Omit<SceneEnvironment, 'time'>;

/** A game between two frames. Stepping it again with the same time and events gives the same result. */
export interface GameState extends Readonly<FrameDraft> {
  readonly seed: number;
  readonly frame: number;
  readonly context: Context;
}

export interface Frame {
  readonly state: GameState;
  readonly scene: SceneUpdateFragment;
  readonly commands: readonly Command[];
}

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

const FRAME_TICK: GlobalEvent = { type: 'FrameTick' };

const diceFor = (seed: number, frame: number) => Dice.fromSeed(scramble(seed) + frame);

const flagsOf = (game: BootedGame, texts: FlagTexts) => ({
  flags: readFlags(texts, game.definition.flags),
  rawFlags: rawFlags(texts),
});

function runSetup(game: BootedGame, context: Context, emitted: AnyEvent[]): unknown {
  const startup = unwrap(game.definition.setup?.(context) ?? Startup.Success(), emitted);
  if (startup.ok) return startup.data;
  const messages = startup.messages ?? ['setup must return Startup.Success(data) or Startup.Failure(message).'];
  throw gameError('startup-failed', ['the game could not start.', ...messages].join('\n'));
}

/** Runs `setup` and makes the first models. The assets must have loaded. */
export function startGame(game: BootedGame, launch: Launch, environment: Environment): GameState {
  const draft: FrameDraft = { model: undefined, viewModel: undefined, parts: {}, emitted: [...game.events] };
  const context: Writable<Context> = {
    ...flagsOf(game, launch.flags),
    bootData: game.bootData,
    startupData: undefined,
    assets: environment.assets,
    dice: diceFor(launch.seed, 0),
    viewport: Rectangle(0, 0, launch.width, launch.height),
    reducedMotion: launch.reducedMotion,
    time: { running: 0, delta: 0 },
    input: NO_INPUT,
    bounds: (node) => boundsOf(node, { ...environment, time: 0 }),
  };
  context.startupData = runSetup(game, context, draft.emitted);
  for (const part of game.parts) part.start?.(context, draft);
  return { ...draft, seed: launch.seed, frame: 0, context };
}

/** One frame: a pure function of the state, the time that has passed and the events from outside. */
export function stepGame(
  game: BootedGame,
  state: GameState,
  delta: number,
  outside: readonly AnyEvent[],
  environment: Environment,
): Frame {
  const { seed, model, viewModel } = state;
  const frame = state.frame + 1;
  // Only start-up leaves commands in the queue. They run with this frame's.
  const draft: FrameDraft = { model, viewModel, parts: { ...state.parts }, emitted: state.emitted.filter(isCommand) };
  const events = [...state.emitted.filter((event) => !isCommand(event)), ...outside, FRAME_TICK] as GlobalEvent[];

  const running = state.context.time.running + delta;
  const context: Writable<Context> = {
    ...state.context,
    dice: diceFor(seed, frame),
    time: { running, delta },
    input: events.reduce(foldInput, settleInput(state.context.input)),
    bounds: (node) => boundsOf(node, { ...environment, time: running }),
    shown: { config: game.config, scene: state.context.shown?.scene },
  };
  for (const event of events) {
    if (event.type === 'FlagsChanged') Object.assign(context, flagsOf(game, event.flags));
    if (event.type === 'ViewportResize') context.viewport = Rectangle(0, 0, event.width, event.height);
    if (event.type === 'SafeAreaChange') context.insets = event;
    if (event.type === 'ReducedMotionChange') context.reducedMotion = event.reducedMotion;
  }
  // Once at most, since it may be slow and a replay may hold thousands of these in a frame.
  if (events.some(({ type }) => type === 'AssetsChanged')) context.startupData = runSetup(game, context, draft.emitted);

  const { parts } = game;
  for (const part of parts) part.beginFrame?.(context, draft);
  for (const event of events) for (const part of parts) part.updateModel?.(context, draft, event);
  for (const event of events) for (const part of parts) part.afterModel?.(context, draft, event);
  let scene = presentAll(parts, context, draft);
  for (const part of parts) scene = part.endFrame?.(context, draft, { scene, parts, before: state }) ?? scene;

  // A node may hold its frame's context. If that went on holding the picture before, none would ever be freed.
  context.shown!.scene = scene;

  const commands = draft.emitted.filter(isCommand);
  draft.emitted = draft.emitted.filter((event) => !isCommand(event));
  return { state: { ...draft, seed, frame, context }, scene, commands };
}
