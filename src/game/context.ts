import type { AssetCollection } from '../core/asset.js';
import type { Dice } from '../math/dice.js';
import type { Rectangle } from '../math/rectangle.js';
import type { SceneUpdateFragment } from '../scene/fragment.js';
import type { SceneNode } from '../scene/node.js';
import type { GameConfig } from './config.js';
import type { RawFlags } from './flags/raw-flags.js';
import type { InputState } from './input/input-state.js';
import type { Insets } from './safe-area.js';

/** The argument of `boot`. */
export interface BootContext<Flags = unknown> {
  /** The declared flags, as typed values. */
  readonly flags: Flags;
  readonly rawFlags: RawFlags;
}

/** The argument of `setup`. */
export interface SetupContext<Flags = unknown, BootData = unknown> extends BootContext<Flags> {
  readonly bootData: BootData;
  readonly assets: AssetCollection;
  /** Seeded afresh for each frame, from the game's seed and the frame's number. */
  readonly dice: Dice;
  /** The visible rectangle, in game pixels. */
  readonly viewport: Rectangle;
  /** @internal What `safeArea` reads. */
  readonly insets?: Insets;
  /** Whether the player has asked their system for less motion. */
  readonly reducedMotion: boolean;
  /** The axis-aligned bounding box of a node. */
  bounds(node: SceneNode): Rectangle;
}

/** The game's clock, in seconds. */
export interface GameTime {
  /** Starts at 0, and stands still while the game is paused. */
  readonly running: number;
  /** Since the last frame, and never above 0.1. */
  readonly delta: number;
}

/** The first argument of the update and present functions: time, input, flags, assets and random numbers. */
export interface Context<Flags = unknown, StartupData = unknown, BootData = unknown> extends SetupContext<
  Flags,
  BootData
> {
  readonly startupData: StartupData;
  readonly time: GameTime;
  readonly input: InputState;
  /** @internal What `pick` reads: the picture on the screen, which is the last frame's until this one ends. */
  readonly shown?: { readonly config: GameConfig; scene?: SceneUpdateFragment | undefined };
}
