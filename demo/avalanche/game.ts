/**
 * Physics in a worker
 *
 * Thousands of balls are simulated off the main thread, so the picture keeps its frame rate however heavy they are.
 * Stir them with the pointer, and click to bring the work back to the main thread and compare.
 */
import { BoundingBox, BoundingCircle, CloneBatch, FPSCounter, Fill, Flag, PixelFont, Point, RGBA } from 'game-canvas';
import { Shape, Stroke, Text, Vector2, defineGame, type Dice } from 'game-canvas';
import { Collider, ColliderShape, World } from 'game-canvas/physics';
import { WorkerWorld } from 'game-canvas/physics-worker';

const [WIDTH, HEIGHT, BAR] = [640, 440, 40];
const [HAND, BLADE, BLADE_RADIUS] = [26, 88, 6];
const PALETTE = ['#ff6b6b', '#ffa94d', '#ffd43b', '#69db7c', '#4dabf7', '#b197fc'].map(RGBA.fromHex);
const INK = RGBA.fromHex('#e9ecf8');

/** The balls cover about a third of the picture, however many there are. */
const radiusFor = (count: number) => Math.min(8, Math.sqrt((WIDTH * HEIGHT) / (11 * count)));

function createWorld(count: number, dice: Dice): World {
  const radius = radiusFor(count);
  const columns = Math.floor(WIDTH / (2.2 * radius)) - 1;
  const balls = Array.from({ length: count }, (_, i) => {
    const x = ((i % columns) + dice.rollFloat(0.96, 1.04)) * 2.2 * radius;
    const y = BAR + 170 - Math.floor(i / columns) * 2.2 * radius;
    return Collider('ball', BoundingCircle(x, y, radius), { friction: 0.1 });
  });
  const mills = [-1, 1].map((side) => {
    const hub = Point(WIDTH / 2 + side * 150, HEIGHT - BLADE - 24);
    const blade = ColliderShape.Capsule(hub.add(Point(-BLADE, 0)), hub.add(Point(BLADE, 0)), BLADE_RADIUS);
    return Collider('mill', blade, { type: 'kinematic', angularVelocity: side * 1.6 });
  });
  const walls = [
    BoundingBox(-100, HEIGHT, WIDTH + 200, 100),
    ...[-100, WIDTH].map((x) => BoundingBox(x, -4 * HEIGHT, 100, 5 * HEIGHT)),
  ];
  return World.empty({ sleep: false, maxSteps: 2 })
    .addForces(Vector2(0, 300))
    .withContactEvents()
    .addColliders(balls, mills, Collider('wall', walls).makeStatic());
}

export default defineGame({
  name: 'avalanche',
  flags: { balls: Flag.integer(3000, { min: 1, max: 10_000 }) },
  config: { width: WIDTH, height: HEIGHT, clearColor: RGBA.fromHex('#14162b'), captureKeys: true },
  subSystems: [FPSCounter({ position: Point(12, 15) })],

  initialModel: ({ flags, dice }) => ({ world: WorkerWorld(createWorld(flags.balls, dice)), useWorker: true }),

  updateModel(
    {
      time,
      input: {
        pointers: [pointer],
      },
    },
    model,
    event,
  ) {
    const { world, useWorker } = model;
    const hand = pointer
      ? [Collider('hand', BoundingCircle(pointer.position.x, pointer.position.y, HAND)).makeStatic()]
      : [];
    switch (event.type) {
      case 'FrameTick':
        return useWorker
          ? world.update(time.delta, hand).map((next) => ({ ...model, world: next }))
          : { ...model, world: WorkerWorld(world.world.update(time.delta, hand).state) };
      case 'WorldStepped':
        return world.receive(event).map((next) => ({ ...model, world: next }));
      case 'KeyDown':
      case 'Click':
        return event.type === 'Click' || event.code === 'Space' ? { ...model, useWorker: !useWorker } : model;
      default:
        return model;
    }
  },

  present(
    {
      input: {
        pointers: [pointer],
      },
    },
    { world, useWorker },
  ) {
    const balls = world.findByTag('ball');
    const positions = new Float32Array(2 * balls.length);
    const colors = new Float32Array(4 * balls.length).fill(1);
    balls.forEach(({ interpolated: { position } }, i) => {
      const { r, g, b } = PALETTE[Math.floor((i * PALETTE.length) / balls.length)];
      positions.set([position.x, position.y], 2 * i);
      colors.set([r, g, b], 4 * i);
    });
    const blade = Shape.Box(BoundingBox(0, 0, 2 * (BLADE + BLADE_RADIUS), 2 * BLADE_RADIUS), Fill.Color(INK))
      .withCornerRadius(BLADE_RADIUS)
      .withRef(BLADE + BLADE_RADIUS, BLADE_RADIUS);
    const place = useWorker && world.thread !== 'main' ? 'in a worker' : 'on the main thread';
    return [
      CloneBatch(Shape.Circle(Point.zero, radiusFor(balls.length), Fill.Color(RGBA.White)), { positions, colors }),
      world
        .findByTag('mill')
        .map(({ interpolated }) => blade.moveTo(interpolated.position).rotateTo(interpolated.rotation)),
      pointer && Shape.Circle(pointer.position, HAND, Fill.None, Stroke(2, INK)),
      Shape.Box(BoundingBox(0, 0, WIDTH, BAR), Fill.Color(RGBA.fromHex('#262a4d'))),
      Text(`${balls.length} balls ${place} · click to switch`, PixelFont)
        .withFontSize(20)
        .withColor(INK)
        .alignRight()
        .moveTo(WIDTH - 12, 11),
    ];
  },
});
