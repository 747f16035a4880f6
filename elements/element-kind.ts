import type { GameError } from '../src/core/error.js';
import type { Fit, GameSize } from '../src/game/config.js';
import type { FlagTexts } from '../src/game/flags/raw-flags.js';
import type { Embedding, Mountable, Mounted } from '../src/runtime/protocol.js';
import type { ControllerHost } from './controller-host.js';
import type { Placement } from './fit.js';
import type { SizeController } from './size-controller.js';

/** A game, and what its relative addresses resolve against. */
export type Found = [game: Mountable, baseUrl: string];

/** What finding a game, and a stand-in for one in a frame, may need of a launch. */
export interface Launching {
  readonly signal: AbortSignal;
  readonly stage: HTMLElement;
  now(): { readonly flags: FlagTexts; readonly visible: boolean; readonly label: string };
  fail(error: GameError): void;
  /** For an error that does not end the game. */
  report(error: GameError): void;
  restart(): void;
}

/**
 * All in which `<game-canvas>` and `<game-frame>` differ. These are not methods, because a framework would set a flag
 * of the same name as a property.
 */
export interface ElementKind {
  /** Gives the game that the element names now. */
  find(launching: Launching): Promise<Found>;
  /** Where the stage goes in a content box of this many CSS pixels. */
  place(size: GameSize, fit: Fit, width: number, height: number): Placement;
  /** Adds what else must have the stage placed anew. */
  watch?(host: ControllerHost, size: SizeController): unknown;
  /** Copies a message, which the page may go on to change. */
  copy(data: unknown): unknown;
  picture(game: Mounted, embedding: Embedding, type?: string, quality?: number): Promise<Blob | null>;
}
