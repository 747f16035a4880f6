import { RGBA, Rectangle } from 'game-canvas';

export const WIDTH = 320;
export const HEIGHT = 240;
/** Where the ball may go. The bottom is open. */
export const COURT = Rectangle(4, 20, WIDTH - 8, HEIGHT - 20);

export interface Brick {
  readonly box: Rectangle;
  readonly color: RGBA;
  readonly hitsLeft: number;
}

const COLORS: Record<string, string> = {
  r: '#ff5d73',
  o: '#ff9f4a',
  y: '#ffd84d',
  g: '#5fe08a',
  b: '#4cb8ff',
  v: '#b285ff',
  '#': '#b9c4de',
};

/** A letter is a brick of that colour. `#` is steel, which takes two hits. */
// prettier-ignore
export const LEVELS = [
  { name: 'Rainbow', rows: [
    '.rrrrrrrrrrr.',
    '.ooooooooooo.',
    '.yyyyyyyyyyy.',
    '.ggggggggggg.',
    '.bbbbbbbbbbb.',
  ] },
  { name: 'Pyramid', rows: [
    '......y......',
    '.....yoy.....',
    '....yoroy....',
    '...yorvroy...',
    '..yorvbvroy..',
    '.###.###.###.',
  ] },
  { name: 'Heart', rows: [
    '...rr...rr...',
    '..rvvr.rvvr..',
    '..rvbvrvbvr..',
    '..rvb###bvr..',
    '...rvb#bvr...',
    '....rvbvr....',
    '.....rvr.....',
    '......r......',
  ] },
  { name: 'Castle', rows: [
    '#.#.......#.#',
    '###.b.b.b.###',
    '#y#bbbbbbb#y#',
    '#o#ggg#ggg#o#',
    '#r#gg#y#gg#r#',
    '#####...#####',
  ] },
];

export const bricksOf = (level: number): Brick[] =>
  LEVELS[level].rows.flatMap((row, y) =>
    [...row].flatMap((letter, x) =>
      letter === '.'
        ? []
        : {
            box: Rectangle(COURT.x + 24 * x, COURT.y + 22 + 11 * y, 24, 11),
            color: RGBA.fromHex(COLORS[letter]),
            hitsLeft: letter === '#' ? 2 : 1,
          },
    ),
  );
