// Everyday strains: odd shapes and scales, overlaps, slopes and long chains of joints.
import { drift, floor, G, pyramid, ring, room, times, wall } from './parts.js';

const fastest = (bodies) => Math.max(...bodies.map(({ vx, vy }) => Math.hypot(vx, vy)));
const moved = (bodies, dx) => bodies.map((body) => ({ ...body, x: body.x + dx }));

/** Wedges on a half circle. */
function arch(count, inner, outer) {
  const at = (radius, i) => ({
    x: radius * Math.cos((Math.PI * i) / count),
    y: -radius * Math.sin((Math.PI * i) / count),
  });
  return times(count, (i) => {
    const corners = [at(inner, i), at(outer, i), at(outer, i + 1), at(inner, i + 1)];
    const [x, y] = ['x', 'y'].map((axis) => corners.reduce((sum, corner) => sum + corner[axis] / 4, 0));
    return { x, y, points: corners.map((corner) => ({ x: corner.x - x, y: corner.y - y })) };
  });
}

const stack = (name, most, bodies, seconds = 5) => ({
  name: `drift of ${name}`,
  most,
  measure: (run) => drift(run({ gravity: G, bodies }, seconds)),
});

/** How far a box slides in two seconds down a slope of 0.3 radians, over what Coulomb's law gives. */
function slideError(run, friction) {
  const [cos, sin] = [Math.cos(0.3), Math.sin(0.3)];
  const slope = wall(0, 0, 4000, 32, { angle: 0.3, friction });
  const box = { x: 32 * sin, y: -32 * cos, width: 32, height: 32, angle: 0.3, friction };
  const expected = 2 * G * Math.max(sin - friction * cos, 0);
  return Math.abs(drift(run({ gravity: G, bodies: [slope, box] }, 2)) - expected);
}

const links = (count, options) =>
  times(count, (i) => ({ x: 16 + 32 * i, y: 0, width: 32, height: 8, density: 20, ghost: true, ...options }));
const joining = (kind, count) =>
  times(count, (i) => ({ kind, a: i ? i - 1 : undefined, b: i, anchor: { x: 32 * i, y: 0 } }));

export const SAMPLES = [
  stack('an arch of 17 wedges', 2, [floor, ...arch(17, 200, 280)]),
  stack('a column of 10 balls', 1, [floor, ...times(10, (i) => ({ x: 0, y: -16 - 32 * i, radius: 16 }))]),
  stack('a column of 10 capsules', 1.5, [
    floor,
    ...times(10, (i) => ({ x: 0, y: -8 - 16 * i, points: ring(2, 32), radius: 8 })),
  ]),
  stack('a pyramid of boxes 5 cm wide', 0.3, [floor, ...pyramid(10, 1.6)]),
  stack('a pyramid 10 km from the origin', 0.3, moved([floor, ...pyramid(10, 32)], 320_000)),
  stack('a plank that overhangs a cliff by nearly half', 0.5, [
    wall(-100, 32, 200, 64),
    { x: -4, y: -4, width: 128, height: 8 },
  ]),
  stack('a ball in a narrow wedge', 1, [
    ...[-1, 1].map((side) => wall(side * 32 * Math.cos(0.1), 32 * Math.sin(0.1), 32, 300, { angle: side * 0.1 })),
    { x: 0, y: 0, radius: 16 },
  ]),
  {
    name: 'greatest speed of boxes that start deep in each other',
    most: 120,
    measure(run) {
      const squeezed = pyramid(4, 32).map((box) => ({ ...box, x: 0.75 * box.x, y: 0.75 * box.y - 4 }));
      let most = 0;
      run({ gravity: G, bodies: [floor, ...squeezed] }, 2, (now) => (most = Math.max(most, fastest(now))));
      return most;
    },
  },
  {
    name: 'balls that leave a room too small for them, of 144',
    most: 0,
    measure(run) {
      const balls = times(144, (i) => ({ x: 24 * (i % 12) - 132, y: 24 * Math.floor(i / 12) - 132, radius: 16 }));
      const { end } = run({ bodies: [...room(300, 32), ...balls] }, 3);
      return end.slice(4).filter(({ x, y }) => Math.max(Math.abs(x), Math.abs(y)) > 150).length;
    },
  },
  {
    name: 'error in the slide of boxes down a slope, at five frictions',
    most: 2,
    measure: (run) => Math.max(...[0, 0.1, 0.25, 0.35, 0.75].map((friction) => slideError(run, friction))),
  },
  {
    name: 'error in the height of a bounce, at five restitutions',
    most: 2,
    measure(run) {
      const shares = [0.2, 0.4, 0.6, 0.8, 0.9];
      const balls = shares.map((restitution, i) => ({ x: 64 * i, y: -336, radius: 16, restitution }));
      const heights = shares.map(() => 0);
      const watch = (now) =>
        shares.forEach((_, i) => now[i].vy < 0 && (heights[i] = Math.max(heights[i], -16 - now[i].y)));
      run({ gravity: G, bodies: [...balls, floor] }, 3, watch);
      return Math.max(...shares.map((share, i) => Math.abs(heights[i] - 320 * share * share)));
    },
  },
  {
    name: 'sag of a bridge of 40 planks under three boxes',
    most: 80,
    measure(run) {
      const load = times(3, (i) => ({ x: 576 + 64 * i, y: -40, width: 32, height: 32, density: 20 }));
      const joints = [...joining('Pivot', 40), { kind: 'Pivot', b: 39, anchor: { x: 1280, y: 0 } }];
      return Math.max(...run({ gravity: G, bodies: [...links(40), ...load], joints }, 6).end.map(({ y }) => y));
    },
  },
  {
    name: 'droop of a cantilever of 8 welded links',
    most: 17,
    measure: (run) => drift(run({ gravity: G, bodies: links(8), joints: joining('Weld', 8) }, 6)),
  },
  {
    name: 'speed left in a heap of 100 mixed shapes after 10 s',
    most: 2,
    measure(run) {
      const shapeOf = (i) =>
        i % 4 ? { points: ring(2 + (i % 7), 12), radius: i % 7 ? 0 : 5 } : { width: 24, height: 12 };
      const heap = times(100, (i) => ({
        x: 36 * (i % 10) - 165 + (i % 3),
        y: 170 - 36 * Math.floor(i / 10),
        ...shapeOf(i),
      }));
      return fastest(run({ gravity: G, bodies: [...room(400, 32), ...heap] }, 10).end);
    },
  },
];
