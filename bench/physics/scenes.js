// Scenes in metres with y down, for any engine. A body is a centre with a radius or with boxes `[x, y, width, height]`.
export const GRAVITY = 10;
export const FRICTION = 0.6;

const range = (count) => Array.from({ length: count }, (_, i) => i);
const wall = (x, y, width, height) => ({ type: 'static', x, y, boxes: [[0, 0, width, height]] });
const crate = (x, y, size) => ({ type: 'dynamic', x, y, boxes: [[0, 0, size, size]] });
const ball = (x, y, radius, type = 'dynamic') => ({ type, x, y, radius });

/** Its top box comes last. */
const pyramid = (centre, base) =>
  range(base).flatMap((row) => range(base - row).map((i) => crate(centre + i - (base - row - 1) / 2, -0.5 - row, 1)));

const drum = {
  type: 'kinematic',
  x: 0,
  y: 0,
  spin: 0.44,
  boxes: [
    [10, 0, 1, 21],
    [-10, 0, 1, 21],
    [0, 10, 21, 1],
    [0, -10, 21, 1],
  ],
};

const GRID = 50;

/** `settle` steps run before the timed `steps`, which come in tens. */
export const SCENES = [
  { name: 'Pyramid, 820 boxes', settle: 200, steps: 100, bodies: [wall(0, 1, 200, 2), ...pyramid(0, 40)] },
  {
    name: 'Pile, 2,000 circles',
    settle: 50,
    steps: 80,
    bodies: [
      wall(0, 1, 56, 2),
      wall(-27, -30, 2, 60),
      wall(27, -30, 2, 60),
      ...range(2000).map((i) =>
        ball(-25.2 + 1.02 * (i % 50) + 0.4 * (Math.floor(i / 50) % 2), -0.5 - Math.floor(i / 50), 0.5),
      ),
    ],
  },
  {
    name: 'Tumbler, 1,000 boxes',
    settle: 120,
    steps: 120,
    bodies: [drum, ...range(1000).map((i) => crate(-8.8 + 0.45 * (i % 40), 9 - 0.45 * Math.floor(i / 40), 0.35))],
  },
  {
    name: 'Joint grid, 4,900 pivots',
    settle: 30,
    steps: 40,
    // A cloth that hangs from the middle of its top edge. As in Box2D's own benchmark, its knots do not collide.
    ghosts: true,
    bodies: range(GRID * GRID).map((i) =>
      ball(i % GRID, Math.floor(i / GRID), 0.4, Math.abs(i - GRID / 2) <= 3 ? 'static' : 'dynamic'),
    ),
    pivots: range(GRID * GRID).flatMap((i) => [
      ...(i % GRID ? [[i - 1, i]] : []),
      ...(i >= GRID ? [[i - GRID, i]] : []),
    ]),
  },
  {
    name: 'Ten pyramids, 8,200 boxes',
    settle: 5,
    steps: 60,
    bodies: [wall(0, 1, 500, 2), ...range(10).flatMap((i) => pyramid(45 * (i - 4.5), 40))],
  },
];

/** The point halfway between two bodies, where their pivot is. */
export const between = (a, b) => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
