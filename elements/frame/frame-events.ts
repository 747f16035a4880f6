import { gameError, type ErrorCode, type GameError } from '../../src/core/error.js';
import { malformed, reviveError } from './channel.js';

/** The codes that can arise inside a frame. Any other becomes `exception`. */
const CODES =
  /^(bad-(flag|size|scene|replay|physics|ui)|asset-(failed|invalid|timeout|not-loaded)|(src|startup)-failed|not-a-game|protocol|no-webgl2|shader|render-limit)$/;

/** An error of the frame's, with a documented code and only text in it. */
export function frameError({ code, message }: Error & { code?: string }): GameError {
  return gameError(CODES.test(code ?? '') ? (code as ErrorCode) : 'exception', message);
}

export const describedError = (description: unknown): GameError => frameError(reviveError(description));

/** The detail of an event that a game may fire, made afresh from the documented fields. Throws for any other. */
export function detailOf(type: unknown, detail: unknown): object {
  const { loaded, total, from, to, name, data } = Object(detail) as Record<string, unknown>;
  const isCount = (value: unknown): value is number => Number.isInteger(value) && (value as number) >= 0;
  if (type === 'game-progress' && isCount(loaded) && isCount(total) && loaded <= total) return { loaded, total };
  if (type === 'game-scene' && typeof from === 'string' && typeof to === 'string') return { from, to };
  if (type === 'game-message' && typeof name === 'string') return { name, data };
  throw malformed();
}
