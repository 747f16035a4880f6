import { BoundingBox, BoundingCircle, Point, Polygon, Vector2, type Dice } from 'game-canvas';
import { Collider, ColliderShape, Joint, World, type ColliderOptions } from 'game-canvas/physics';

export type Tag =
  | 'ground'
  | 'fence'
  | 'water'
  | 'plank'
  | 'crate'
  | 'toy'
  | 'weight'
  | 'car'
  | 'wheel'
  | 'lift'
  | 'pan'
  | 'magnet'
  | 'bomb';
type Playground = World<Tag>;

export const WIDTH = 960;
export const HEIGHT = 540;
const LEVEL = 350;
const BANKS = { left: 270, right: 570 };
const FUSE = 1.5;
export const BLAST = { radius: 140, impulse: 400 };

const points = (...pairs: [number, number][]) => pairs.map(([x, y]) => Point(x, y));
const range = (count: number) => Array.from({ length: count }, (_, i) => i);
const block = (tag: Tag, x: number, y: number, width: number, height: number, options?: ColliderOptions) =>
  Collider(tag, BoundingBox(x - width / 2, y - height / 2, width, height), options);

const pebble = (at: Point, size: number) =>
  ColliderShape.Polygon(
    points([-1, -1], [1, -1], [1, 1], [-1, 1]).map((corner) => at.add(corner.scaleBy(size))),
    { radius: 6 },
  );

export const GROUND = points(
  [0, 320],
  [110, 320],
  [200, LEVEL],
  [BANKS.left, LEVEL],
  [300, 478],
  [540, 478],
  [BANKS.right, LEVEL],
  [WIDTH, LEVEL],
  [WIDTH, HEIGHT],
  [0, HEIGHT],
);

export const CAR = points([20, 298], [20, 282], [36, 280], [44, 266], [70, 266], [82, 280], [102, 284], [102, 298]);

const addLand = (world: Playground) =>
  world.addColliders(
    Collider<Tag>('ground', ColliderShape.Outline(GROUND), { type: 'static', friction: 0.9 }),
    [-50, WIDTH + 50].map((x) => block('fence', x, -500, 100, 2000).makeStatic()),
    block('water', 420, 444, 300, 76).makeFluid({ density: 1.6, drag: 1.5 }),
    block('crate', 360, 400, 30, 22, { density: 0.7, rotation: 0.3 }),
    Collider<Tag>('toy', BoundingCircle(470, 390, 13), { density: 0.5 }),
  );

function addBridge(world: Playground): Playground {
  const count = 12;
  const span = (BANKS.right - BANKS.left) / count;
  const plank = (i: number) => (i >= 0 && i < count ? { id: world.nextId + i } : null);
  const shape = (x: number) => ColliderShape.Capsule(Point(x + 4, LEVEL + 4), Point(x + span - 4, LEVEL + 4), 4);
  return world
    .addColliders(
      range(count).map((i) =>
        Collider<Tag>('plank', shape(BANKS.left + i * span), { density: 4, friction: 0.9, angularDrag: 2 }),
      ),
    )
    .addJoints(
      range(count + 1).map((i) =>
        Joint.Pivot<Tag>(plank(i - 1), plank(i), {
          anchor: Point(BANKS.left + i * span, LEVEL + 4),
          breakForce: 110000,
        }),
      ),
    );
}

function addCar(world: Playground): Playground {
  const car = { id: world.nextId };
  const hubs = [38, 86].map((x) => Point(x, 305));
  return world
    .addColliders(
      Collider<Tag>('car', ColliderShape.Outline(CAR)),
      hubs.map(({ x, y }) => Collider<Tag>('wheel', BoundingCircle(x, y, 12), { friction: 1.5, density: 1.5 })),
    )
    .addJoints(
      hubs.map((_, i) =>
        Joint.Wheel<Tag>(
          car,
          { id: car.id + 1 + i },
          { tag: 'engine', frequency: 5, min: -6, max: 4, rate: 0, maxForce: 6000 },
        ),
      ),
    );
}

function addStacks(world: Playground): Playground {
  const pyramid = range(7).flatMap((row) =>
    range(7 - row).map((i) =>
      block('crate', 700 + 22 * (i + row / 2), LEVEL - 11 - 22 * row, 22, 22, { density: 0.4 }),
    ),
  );
  const tower = range(9).map((row) => block('crate', 905, LEVEL - 10 - 20 * row, 30, 20, { density: 0.4 }));
  return world
    .addColliders(pyramid, tower, Collider<Tag>('weight', BoundingCircle(560, 180, 22), { density: 8 }))
    .addJoints(Joint.Distance<Tag>(null, 'weight', { tag: 'rope', anchorA: Point(610, 70), max: 196 }));
}

/** A lift on a slider, which `work` drives to and fro, with a load. */
const addLift = (world: Playground) =>
  world
    .addColliders(block('lift', 90, 190, 90, 10, { density: 4 }), Collider<Tag>('toy', pebble(Point(90, 170), 9)))
    .addJoints(
      Joint.Slider<Tag>(null, 'lift', { tag: 'lift', direction: Vector2(0, -1), min: 0, max: 80, maxForce: 6000 }),
    );

/** Two pans on a pulley. They balance until something is put in one. */
function addScales(world: Playground): Playground {
  const [groundA, groundB] = [Point(300, 70), Point(420, 70)];
  const pan = ({ x }: Point) =>
    Collider<Tag>(
      'pan',
      [BoundingBox(x - 34, 180, 68, 6), BoundingBox(x - 34, 168, 5, 12), BoundingBox(x + 29, 168, 5, 12)],
      { density: 4, linearDrag: 3 },
    );
  const pans = [{ id: world.nextId }, { id: world.nextId + 1 }];
  return world.addColliders(pan(groundA), pan(groundB)).addJoints(
    Joint.Pulley<Tag>(pans[0], pans[1], { tag: 'pulley', groundA, groundB }),
    pans.map((it) => Joint.Slider<Tag>(null, it, { direction: Vector2(0, 1), min: -70, max: 70 })),
  );
}

/** Magnets cling to the backdrop by friction, as pucks do to a table seen from above. */
function addMagnets(world: Playground): Playground {
  const magnets = [760, 810, 860].map((x, i) =>
    Collider<Tag>('magnet', pebble(Point(x, 100), 9), { rotation: i * 0.4 }),
  );
  return world
    .addColliders(magnets)
    .addJoints(
      magnets.map(({ mass }, i) => Joint.Friction<Tag>(null, { id: world.nextId + i }, { maxForce: 1500 * mass })),
    );
}

/** A bomb keeps the time at which it goes off as its `data`. */
export const bomb = ({ x, y }: Point, { time }: Playground) =>
  Collider<Tag>('bomb', BoundingCircle(x, y, 11), { density: 2, angularDrag: 3, data: time + FUSE });

export const fuseOf = (it: Collider<Tag>, { time }: Playground): number => (Number(it.data) - time) / FUSE;

/** Drives the lift, and sets off the bombs that are due. */
export const work = (world: Playground): Playground =>
  world
    .findByTag('bomb')
    .filter((it) => fuseOf(it, world) <= 0)
    .reduce((next, { id, position }) => next.removeById(id).explode(position, BLAST), world)
    .modifyJoints('lift', { rate: world.time % 6 < 3 ? 40 : -40 });

export const playground = (): Playground =>
  [addLand, addBridge, addCar, addStacks, addLift, addScales, addMagnets].reduce(
    (world, add) => add(world),
    World.empty<Tag>().addForces(Vector2(0, 600)).withContactEvents(),
  );

/** Something to drop: a ball, a capsule, a polygon or a rounded one. */
export function toy(at: Point, dice: Dice): Collider<Tag> {
  const size = dice.rollFloat(11, 19);
  const shapes = [
    BoundingCircle(at.x, at.y, size),
    pebble(at, size - 5),
    ColliderShape.Capsule(at.add(Vector2(-size, 0)), at.add(Vector2(size, 0)), 8),
    Polygon(range(5).map((i) => at.add(Vector2(size + 3, 0).rotateBy(i * 1.26 + dice.rollFloat(0, 0.4))))),
  ];
  return Collider<Tag>('toy', dice.pick(shapes), { restitution: 0.3, rotation: dice.rollFloat(0, 3) });
}
