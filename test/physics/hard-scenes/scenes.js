// Scenes that strain a solver, many after Box2D's samples. Each `measure` takes an engine's `run` and gives a figure,
// which must be no more than `most` for us and for the `peer`.
import { random } from '../scenes.js';
import { drift, floor, G, pyramid, ring, room, times, wall } from './parts.js';
import { SAMPLES } from './samples.js';

const SHAPES = {
  balls: { radius: 8 },
  boxes: { width: 20, height: 16 },
  capsules: { points: ring(2, 10), radius: 6 },
  hexagons: { points: ring(6, 11) },
  'rounded boxes': { width: 14, height: 10, radius: 3 },
};

const FLOORS = {
  'a chain': [{ type: 'static', chain: times(60, (i) => ({ x: 32 * i - 320, y: 0 })) }],
  'flush tiles': times(60, (i) => wall(32 * i - 320, 16, 32, 32)),
};

/** Box2D covers the joins of a chain only, so on tiles it is given a chain along their top. */
const landings = Object.entries(FLOORS).flatMap(([ground, pieces]) =>
  Object.entries(SHAPES).map(([name, shape]) => ({
    name: `${name} deflected, of 200 that land on ${ground}`,
    most: 0,
    measure(run, isPeer) {
      const next = random(1);
      const place = (i) => ({ x: next(0, 640), y: next(-260, -20), angle: i % 2 ? next(0, 6) : 0 });
      const dropped = times(200, (i) => ({ ...shape, ...place(i), vx: i % 3 ? 150 : -150, friction: 0, ghost: true }));
      const bodies = [...dropped, ...(isPeer ? FLOORS['a chain'] : pieces)];
      const { end } = run({ gravity: 600, bodies }, 1.3);
      return dropped.filter(({ vx }, i) => Math.abs(end[i].vx - vx) > 1.5).length;
    },
  })),
);

function houseOfCards(storeys, thickness) {
  const [height, lean] = [64, (25 * Math.PI) / 180];
  const half = (height * Math.sin(lean) + thickness * Math.cos(lean)) / 2;
  const rise = height * Math.cos(lean) + thickness * Math.sin(lean);
  const card = (x, y, angle) => ({ x, y, angle, width: thickness, height, friction: 0.7 });
  return times(storeys, (row) =>
    times(storeys - row, (i) => {
      const [x, y] = [(height + 1) * (i + row / 2), -row * (rise + thickness)];
      const legs = [card(x - half, y - rise / 2, lean), card(x + half, y - rise / 2, -lean)];
      return row ? [...legs, { ...card(x, y + thickness / 2, Math.PI / 2), height: height + 0.9 }] : legs;
    }),
  ).flat(2);
}

/** The house as Box2D's sample builds it, with overlapping cards that settle. */
function sampleCards(scale, thickness) {
  const lean = (25 * Math.PI) / 180;
  const card = (x, y, angle) => ({
    x: x * scale,
    y: -y * scale,
    angle,
    width: thickness,
    height: 0.4 * scale,
    friction: 0.7,
  });
  return times(5, (row) =>
    times(5 - row, (i) => {
      const [x, y] = [0.175 * row + 0.35 * i, 0.18 + 0.37 * row];
      const legs = [card(x, y, lean), card(x + 0.175, y, -lean)];
      return i < 4 - row ? [card(x + 0.25, y + 0.185, Math.PI / 2), ...legs] : legs;
    }),
  ).flat(2);
}

const stacks = [
  {
    name: 'pyramids that fall under a box 125 to 300 times heavier, of 8',
    most: 0,
    measure: (run) =>
      times(8, (i) => {
        const load = { x: 0, y: -64 * 10.5 - 64, width: 64, height: 64, density: 125 + 25 * i };
        return run({ gravity: G, bodies: [load, floor, ...pyramid(10, 64)] }, 5).end[0].y;
      }).filter((y) => y > -64 * 10).length,
  },
  {
    name: 'lean of a column of 20 that is dropped in place',
    most: 4,
    measure(run) {
      const boxes = times(20, (i) => ({ x: 0, y: -16 - 33.6 * i, width: 32, height: 32 }));
      return Math.abs(run({ gravity: 600, bodies: [floor, ...boxes] }, 12).end[20].x);
    },
  },
  {
    name: 'drift of a house of 2 px cards, 5 storeys high',
    most: 4,
    measure: (run) => drift(run({ gravity: G, bodies: [floor, ...houseOfCards(5, 2)] }, 6)),
  },
  {
    name: "drift of Box2D's house of cards, which overlap at first",
    most: 16,
    measure: (run) => drift(run({ gravity: G, bodies: [{ ...floor, friction: 0.7 }, ...sampleCards(320, 2)] }, 6)),
  },
  {
    name: 'sinking of a box 400 times heavier than the two that carry it',
    most: 16,
    measure(run) {
      const feet = [-288, 288].map((x) => ({ x, y: -16, width: 32, height: 32 }));
      return (
        352 + run({ gravity: G, bodies: [{ y: -832, x: 0, width: 640, height: 640 }, floor, ...feet] }, 5).end[0].y
      );
    },
  },
  {
    name: 'drift of a pyramid of 210 boxes',
    most: 2,
    measure: (run) => drift(run({ gravity: G, bodies: [floor, ...pyramid(20, 32)] }, 3)),
  },
  {
    name: 'dominoes left standing, of 15',
    most: 0,
    measure(run) {
      const dominoes = times(15, (i) => ({ x: 24 * i, y: -16, width: 8, height: 32, spin: i ? 0 : 3, vx: i ? 0 : 48 }));
      return run({ gravity: G, bodies: [...dominoes, floor] }, 7).end.filter(
        ({ angle }, i) => i < 15 && Math.abs(angle) < 0.5,
      ).length;
    },
  },
];

/** The least and the greatest energy through a run, as shares of that at the start. `level` is where height is 0. */
function energyRange(run, scene, seconds, level = 0) {
  const energyOf = (bodies) =>
    bodies.reduce((sum, { y, vx, vy, spin, mass, inertia }, i) => {
      if (scene.bodies[i].type) return sum;
      return sum + (mass * (vx * vx + vy * vy) + inertia * spin * spin) / 2 + mass * (scene.gravity ?? 0) * (level - y);
    }, 0);
  let [greatest, step] = [0, 0];
  const { start, end } = run(scene, seconds, (bodies) => {
    if (step++ % 5 === 0) greatest = Math.max(greatest, energyOf(bodies));
  });
  return { kept: energyOf(end) / energyOf(start), greatest: greatest / energyOf(start) };
}

const ELASTIC = { restitution: 1, friction: 0 };

/** The gain counts double, so that one figure holds both limits: 5% gained, or 10% lost. */
const elastic = (name, seconds, scene, level) => ({
  name: `change in the energy of ${name}`,
  most: 0.1,
  peer: 'Planck',
  measure(run) {
    const { kept, greatest } = energyRange(run, scene, seconds, level);
    return Math.max(1 - kept, 2 * (greatest - 1));
  },
});

function gas(shape) {
  const next = random(2);
  const place = (i) => ({ x: 60 * (i % 5) - 120, y: 60 * Math.floor(i / 5) - 90 });
  return times(20, (i) => ({ ...shape, ...place(i), ...ELASTIC, vx: next(-300, 300), vy: next(-300, 300) }));
}

const rack = times(5, (row) =>
  times(row + 1, (i) => ({ x: 17.33 * row, y: 20 * i - 10 * row, radius: 10, ...ELASTIC })),
).flat();

const energy = [
  elastic('20 balls in a box after a minute', 60, { bodies: [...room(400, 32, ELASTIC), ...gas({ radius: 12 })] }),
  elastic('a pool break', 3, {
    bodies: [...room(600, 32, ELASTIC), ...rack, { x: -200, y: 1, radius: 10, vx: 900, ...ELASTIC }],
  }),
  elastic('a spinning square in a box', 20, {
    bodies: [...room(300, 32, ELASTIC), { width: 32, height: 32, vx: 250, vy: 170, spin: 5, ...ELASTIC }],
  }),
  elastic('a spinning square that bounces on a floor', 20, {
    gravity: G,
    bodies: [
      { ...floor, ...ELASTIC },
      { y: -300, width: 32, height: 32, angle: 0.3, spin: 5, ...ELASTIC },
    ],
  }),
  elastic('20 squares in a box', 20, { bodies: [...room(400, 32, ELASTIC), ...gas({ width: 20, height: 20 })] }),
  elastic(
    '20 balls under gravity',
    20,
    { gravity: G, bodies: [...room(400, 32, ELASTIC), ...gas({ radius: 12 })] },
    200,
  ),
  {
    name: 'energy gained by an undamped 2 Hz weld',
    most: 0.05,
    measure(run) {
      const joints = [{ kind: 'Weld', b: 0, anchor: { x: 32, y: 0 }, frequency: 2, damping: 0 }];
      return energyRange(run, { bodies: [{ x: 64, y: 0, width: 32, height: 8, spin: 15 }], joints }, 5).greatest - 1;
    },
  },
];

const joints = [
  {
    name: 'radians left to turn after 2 s, for an angle joint of limited torque',
    most: 0.02,
    measure(run) {
      const maxForce = (10 * 32 * 32) / 6;
      const scene = {
        bodies: [{ x: 0, y: 0, width: 32, height: 32 }],
        joints: [{ kind: 'Angle', b: 0, min: 1, max: 1, maxForce }],
      };
      return Math.abs(run(scene, 2).end[0].angle - 1);
    },
  },
  {
    name: 'stretch of a chain of 20 links with a heavy ball',
    most: 10,
    measure(run) {
      const links = times(20, (i) => ({ x: 16 + 32 * i, y: 0, width: 32, height: 8, density: 20, ghost: true }));
      const bodies = [...links, { x: 704, y: 0, radius: 64, density: 5, ghost: true }];
      const pivots = times(21, (i) => ({ kind: 'Pivot', a: i ? i - 1 : undefined, b: i, anchor: { x: 32 * i, y: 0 } }));
      let reach = 0;
      run(
        { gravity: G, bodies, joints: pivots },
        5,
        (now) => (reach = Math.max(reach, Math.hypot(now[20].x, now[20].y))),
      );
      return reach - 704;
    },
  },
  {
    name: 'distance from its limit of a slider that a motor drives uphill',
    most: 0.2,
    measure(run) {
      const slider = { kind: 'Slider', b: 0, direction: { x: 1, y: 0 }, min: -20, max: 100, rate: 80, maxForce: 500 };
      const [{ x, y, angle }] = run(
        { gravity: G, bodies: [{ x: 0, y: 0, width: 32, height: 32, spin: 3 }], joints: [slider] },
        2,
      ).end;
      return Math.hypot(x - 100, y, 32 * angle);
    },
  },
  {
    name: 'shortfall in the speed of a car on sprung wheels',
    most: 3,
    measure(run) {
      const wheels = [-32, 32].map((x) => ({ x, y: -12, radius: 12, friction: 1.5, density: 2 }));
      const axle = {
        kind: 'Wheel',
        a: 0,
        direction: { x: 0, y: 1 },
        frequency: 5,
        damping: 0.7,
        rate: 20,
        maxForce: 3000,
      };
      const scene = { gravity: G, bodies: [{ x: 0, y: -32, width: 96, height: 16 }, ...wheels, floor] };
      return Math.abs(240 - run({ ...scene, joints: [1, 2].map((b) => ({ ...axle, b })) }, 5).end[0].vx);
    },
  },
];

const fast = [
  {
    name: 'balls thrown through the walls by a paddle at 25 rad/s, of 100',
    most: 0,
    measure(run) {
      const balls = times(100, (i) => ({ x: 17 * (i % 14) - 110, y: 118 - 15 * Math.floor(i / 14), radius: 8 }));
      const paddle = { type: 'kinematic', width: 240, height: 16, spin: 25 };
      const { end } = run({ gravity: G, bodies: [...room(256, 3), paddle, ...balls] }, 4);
      return end.slice(5).filter(({ x, y }) => Math.max(Math.abs(x), Math.abs(y)) > 128).length;
    },
  },
  {
    name: 'deepest dip into the floor of 100 spinning polygons dropped from 3 m, in cm',
    most: 10,
    measure(run) {
      const next = random(4);
      const hulls = times(100, (i) => ({
        x: 0,
        y: -96,
        points: ring(3 + (i % 5), 16),
        angle: next(0, 6),
        spin: next(-30, 30),
        ghost: true,
      }));
      let dip = 0;
      run({ gravity: G, bodies: [...hulls, floor] }, 2, (now) =>
        hulls.forEach(({ points }, i) => {
          for (const { x, y } of points)
            dip = Math.max(dip, now[i].y + x * Math.sin(now[i].angle) + y * Math.cos(now[i].angle));
        }),
      );
      return dip / 0.32;
    },
  },

  {
    name: 'small fast shapes that leave a room with thin walls, of 100',
    most: 0,
    measure(run) {
      const next = random(6);
      const shapes = Object.values(SHAPES);
      const shot = (i) => ({ ...shapes[i % 5], vx: next(-6000, 6000), vy: next(-6000, 6000), spin: next(-40, 40) });
      const bodies = [...times(100, (i) => ({ ...shot(i), restitution: 0.8, ghost: true })), ...room(300, 2)];
      return run({ bodies }, 2).end.filter(({ x, y }, i) => i < 100 && Math.max(Math.abs(x), Math.abs(y)) > 150).length;
    },
  },
];

export const SCENES = [...landings, ...stacks, ...energy, ...joints, ...fast, ...SAMPLES];
