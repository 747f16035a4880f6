/** The stable codes of `game-error`. docs/errors.md says what each means. */
export type ErrorCode =
  | 'bad-flag'
  | 'bad-size'
  | 'asset-failed'
  | 'asset-invalid'
  | 'asset-timeout'
  | 'asset-not-loaded'
  | 'src-refused'
  | 'src-failed'
  | 'not-a-game'
  | 'protocol'
  | 'no-webgl2'
  | 'startup-failed'
  | 'bad-scene'
  | 'shader'
  | 'render-limit'
  | 'bad-replay'
  | 'bad-physics'
  | 'bad-ui'
  | 'exception';

/** An error with a stable code. It is known by its name, since it may come from another copy of the engine. */
export interface GameError extends Error {
  readonly name: 'GameError';
  readonly code: ErrorCode;
}

/** The message names the thing, what was wrong and what to do. */
export const gameError = (code: ErrorCode, message: string, cause?: unknown): GameError =>
  Object.assign(new Error(message, { cause }), { name: 'GameError' as const, code });

export const isGameError = (error: unknown): error is GameError => (error as Error | null)?.name === 'GameError';

export function messageOf(error: unknown): string {
  try {
    return `${(error as Error | null)?.message ?? String(error)}`;
  } catch {
    return 'a value with no text';
  }
}

/** Leaves a coded error as it is, and gives any other the code, with `prefix` before its message. */
export const toGameError = (error: unknown, code: ErrorCode, prefix: string): GameError =>
  isGameError(error) ? error : gameError(code, `${prefix}: ${messageOf(error)}`, error);
