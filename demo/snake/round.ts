// The rules of one round. Positions are in cells.
import { Point, Rectangle, type Dice } from 'game-canvas';

export const FIELD = Rectangle(0, 0, 20, 14);

export interface Round {
  /** Head first. */
  readonly snake: readonly Point[];
  /** Where the tail was before the last move, so that it can be drawn sliding. */
  readonly trail: Point;
  readonly heading: Point;
  /** Turns that wait for the coming moves, so that two quick presses make a U-turn. */
  readonly turns: readonly Point[];
  /** Absent once the snake fills the field. */
  readonly apple: Point | undefined;
  readonly score: number;
  /** How much of the time to the next move has passed, from 0 to 1. */
  readonly progress: number;
  readonly isOver: boolean;
}

export const newRound: Round = {
  snake: [Point(5, 7), Point(4, 7), Point(3, 7)],
  trail: Point(2, 7),
  heading: Point(1, 0),
  turns: [],
  apple: Point(14, 7),
  score: 0,
  progress: 0,
  isOver: false,
};

/** Queues a turn to the left or right of where the snake will be heading. Any other is ignored. */
export function steer(round: Round, direction: Point): Round {
  const isTurn = direction.dot(round.turns.at(-1) ?? round.heading) === 0;
  return isTurn && round.turns.length < 2 ? { ...round, turns: [...round.turns, direction] } : round;
}

/** Lets time pass. The snake starts at six cells a second, and gets faster as it eats. */
export function advance(round: Round, seconds: number, dice: Dice): Round {
  let next = { ...round, progress: round.progress + seconds * Math.min(6 + round.score * 0.15, 12) };
  while (next.progress >= 1 && !next.isOver) next = move(next, dice);
  return next;
}

function move(round: Round, dice: Dice): Round {
  const [heading = round.heading, ...turns] = round.turns;
  const head = round.snake[0].add(heading);
  const eats = !!round.apple?.equals(head);
  const body = eats ? round.snake : round.snake.slice(0, -1);
  if (!FIELD.contains(head) || covers(body, head)) return { ...round, heading, progress: 1, isOver: true };

  const snake = [head, ...body];
  const apple = eats ? freeCell(snake, dice) : round.apple;
  const score = round.score + Number(eats);
  return {
    snake,
    trail: round.snake.at(-1)!,
    heading,
    turns,
    apple,
    score,
    progress: round.progress - 1,
    isOver: !apple,
  };
}

const covers = (snake: readonly Point[], cell: Point) => snake.some((part) => part.equals(cell));

export const CELLS = [...Array(FIELD.width * FIELD.height)].map((_, index) =>
  Point(index % FIELD.width, Math.floor(index / FIELD.width)),
);

function freeCell(snake: readonly Point[], dice: Dice): Point | undefined {
  const free = CELLS.filter((cell) => !covers(snake, cell));
  return free.length > 0 ? dice.pick(free) : undefined;
}
