import { Point } from '../math/vector2.js';
import { bootGame } from './boot.js';
import { startGame, stepGame } from './frame.js';

/**
 * The pure frame, as a game carries it. A built game's outcomes, nodes and points belong to its own copy of the
 * engine, so whatever runs it from outside must use these. Items are only ever added.
 */
export const ENGINE = [bootGame, startGame, stepGame, Point] as const;

export type Engine = typeof ENGINE;
