/**
 * Pinball
 *
 * Flippers on motors, a plunger on a slider, and bumpers with a restitution above 1. Left and right flip, and down draws
 * the plunger. On a touch screen, hold either side.
 */
import {
  BoundingBox,
  BoundingCircle,
  Fill,
  PixelFont,
  Point,
  RGBA,
  Stroke,
  Text,
  Vector2,
  defineGame,
} from 'game-canvas';
import { Collider, ColliderShape, Joint, World } from 'game-canvas/physics';
import { drawCollider } from 'game-canvas/physics-draw';

const NIGHT = RGBA.fromHex('#171b34');
const COLORS: Record<string, string> = { ball: '#ffffff', bumper: '#ff5d6c', sling: '#6be6a8', wall: '#5c6bc0' };
const [WIDTH, HEIGHT, MIDDLE] = [360, 540, 166];

const rail = (...points: Point[]) => points.slice(1).map((end, i) => ColliderShape.Capsule(points[i], end, 4));
const arch = [...Array(17).keys()].map((i) =>
  Vector2(-172, 0)
    .rotateBy((i * Math.PI) / 16)
    .scaleBy(1, 0.75)
    .add(Point(180, 170)),
);
// Flippers and the plunger meet only the ball's group, and so pass the rails.
const newBall = () =>
  Collider('ball', BoundingCircle(338, 450, 8), { restitution: 0.25, friction: 0.1, mass: 1, group: 4 });

/** One side of the table: `side` is -1 for the left and 1 for the right. */
function addSide(world: World, side: number): World {
  const at = (x: number, y: number) => Point(MIDDLE + side * x, y);
  const tag = side < 0 ? 'left' : 'right';
  const sling = ColliderShape.Polygon([at(118, 340), at(118, 390), at(82, 412)], { radius: 6 });
  return world
    .addColliders(
      Collider('wall', rail(at(158, 412), at(76, 466))).makeStatic(),
      Collider('sling', sling, { type: 'static', restitution: 1.1, data: 10 }),
      Collider(tag, ColliderShape.Capsule(at(68, 475), at(20, 500), 7), { mass: 10, group: 2, mask: 4 }),
    )
    .addJoints(
      Joint.Motor(null, tag, { tag, maxForce: 8e6 }),
      Joint.Angle(null, tag, { min: Math.min(0, side * 0.9), max: Math.max(0, side * 0.9) }),
      Joint.Pivot(null, tag, { anchor: at(68, 475) }),
    );
}

const table = [-1, 1].reduce(
  addSide,
  World.empty()
    .addForces(Vector2(0, 620))
    .withContactEvents({ a: 'ball', b: ['bumper', 'sling'], phases: ['begin'] })
    .addColliders(
      Collider('wall', [
        ...rail(Point(8, 560), ...arch, Point(352, 560)),
        ...rail(Point(324, 200), Point(324, 560)),
      ]).makeStatic(),
      [Point(110, 170), Point(222, 170), Point(166, 250)].map(({ x, y }) =>
        Collider('bumper', BoundingCircle(x, y, 22), { type: 'static', restitution: 1.3, data: 100 }),
      ),
      Collider('plunger', BoundingBox(330, 470, 16, 70), { mass: 10, group: 2, mask: 4 }),
    )
    .addJoints(
      Joint.Slider(null, 'plunger', { tag: 'plunger', direction: Vector2(0, 1), min: 0, max: 50, maxForce: 4e5 }),
    ),
);

const serve = (world: World) => world.removeByTag('ball').addColliders(newBall());

export default defineGame({
  name: 'pinball',
  config: { width: WIDTH, height: HEIGHT, clearColor: NIGHT, captureTouch: true },
  initialModel: () => ({ world: serve(table), score: 0, best: 0, lit: { id: 0, until: 0 } }),

  updateModel({ input, time }, model, event) {
    if (event.type !== 'FrameTick') return model;
    const touches = input.pointers.filter(({ isDown }) => isDown).map(({ position }) => Math.sign(position.x - MIDDLE));
    const isHeld = (key: string, side: number) => input.keys.includes(key) || touches.includes(side);
    const [ball] = model.world.findByTag('ball');
    if (ball.position.y > HEIGHT + 40) return { ...model, world: serve(model.world), score: 0 };

    const isDrawn = input.keys.includes('ArrowDown') || (touches.length > 0 && ball.position.x > 324);
    const { state: world, events } = model.world
      .modifyJoints('left', { rate: isHeld('ArrowLeft', -1) ? -20 : 10 })
      .modifyJoints('right', { rate: isHeld('ArrowRight', 1) ? 20 : -10 })
      .modifyJoints('plunger', { rate: isDrawn ? 90 : -900 })
      .update(time.delta);
    let { score, lit } = model;
    for (const hit of events) {
      if (hit.type !== 'ContactBegin') continue;
      score += Number(hit.b.data);
      lit = { id: hit.b.id, until: world.time + 0.12 };
    }
    return { world, score, lit, best: Math.max(model.best, score) };
  },

  present: (_context, { world, score, best, lit }) => [
    Text(`${score}`, PixelFont).withFontSize(20).moveTo(12, 10),
    Text(`Best ${best}`, PixelFont)
      .withFontSize(20)
      .alignRight()
      .moveTo(WIDTH - 12, 10),
    Text(score ? '' : 'Hold ↓ to launch', PixelFont)
      .withFontSize(20)
      .alignCenter()
      .moveTo(MIDDLE, 300),
    world.present((collider) => {
      const color = RGBA.fromHex(COLORS[collider.tag] ?? '#ffd166');
      const isLit = collider.id === lit.id && world.time < lit.until;
      const rim = collider.data ? Stroke(3, color.mix(RGBA.White, 0.5)) : undefined;
      return drawCollider(collider, Fill.Color(isLit ? RGBA.White : color), rim);
    }),
  ],
});
