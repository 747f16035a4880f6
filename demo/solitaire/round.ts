// One deal and all that has been played in it, which is also what is saved.
import { deal, isLegal, play, type DrawCount, type Move, type Table } from './rules.js';

export interface Round {
  readonly seed: number;
  /** The page's `seed`, if this is the deal of that day. */
  readonly day: string | undefined;
  readonly moves: readonly Move[];
  /** The table before the first move, and after each. */
  readonly tables: readonly Table[];
  readonly seconds: number;
}

export const startRound = (seed: number, drawCount: DrawCount, day?: string): Round => ({
  seed,
  day,
  moves: [],
  tables: [deal(seed, drawCount)],
  seconds: 0,
});

export const tableOf = ({ tables }: Round): Table => tables[tables.length - 1];

export const withMove = (round: Round, move: Move): Round => ({
  ...round,
  moves: [...round.moves, move],
  tables: [...round.tables, play(tableOf(round), move)],
});

export const withoutLastMove = (round: Round): Round => ({
  ...round,
  moves: round.moves.slice(0, -1),
  tables: round.tables.slice(0, -1),
});

export const packRound = ({ seed, day, moves, tables, seconds }: Round) => ({
  seed,
  day,
  seconds,
  drawCount: tables[0].drawCount,
  moves: moves.map(({ pile, index, to }) => [pile, index, to]),
});

/** Plays the saved moves again, so Undo still works and a damaged save cannot make an impossible table. */
export function unpackRound(saved: unknown): Round | undefined {
  const { seed, day, seconds, drawCount, moves } = (saved ?? {}) as ReturnType<typeof packRound>;
  if (!Number.isInteger(seed) || ![1, 3].includes(drawCount) || !Array.isArray(moves)) return undefined;
  let round = startRound(seed, drawCount, typeof day === 'string' ? day : undefined);
  for (const numbers of moves) {
    if (!Array.isArray(numbers) || !numbers.every(Number.isInteger)) break;
    const [pile, index, to] = numbers;
    if (!isLegal(tableOf(round), { pile, index, to })) break;
    round = withMove(round, { pile, index, to });
  }
  return { ...round, seconds: seconds > 0 ? +seconds : 0 };
}
