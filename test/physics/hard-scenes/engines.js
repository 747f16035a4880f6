// Builds a scene in each engine, at its default settings. A scene is in pixels with y down, at 32 to the metre.
// A body is `{ x, y, angle, vx, vy, spin }`, its options, and one shape about its centre: a `radius`, a `width` and
// `height`, or `points` (two with a `radius` make a capsule), or a `chain` that is solid from above.
import loadBox2d from 'box2d3-wasm';
import * as planck from 'planck';
import { Collider, ColliderShape, Joint, World } from 'game-canvas/physics';

const METRE = 32;
const DT = 1 / 60;

const cornersOf = ({ width, height, points }) =>
  points ?? [-1, 1, 1, -1].map((side, i) => ({ x: (side * width) / 2, y: ((i < 2 ? -1 : 1) * height) / 2 }));
const inMetres = ({ x = 0, y = 0 }) => ({ x: x / METRE, y: y / METRE });

function shapeOf(body) {
  const { radius, width, points, chain } = body;
  if (chain) return ColliderShape.Chain(chain);
  if (points?.length === 2) return ColliderShape.Capsule(...points, radius);
  return width || points ? ColliderShape.Polygon(cornersOf(body), { radius }) : { x: 0, y: 0, radius };
}

function jointOf({ kind, a, b, ...options }) {
  return Joint[kind](a === undefined ? null : { id: a + 1 }, { id: b + 1 }, options);
}

function ours({ gravity = 0, bodies, joints = [] }) {
  const colliders = bodies.map((body, i) => {
    const { x = 0, y = 0, angle, vx = 0, vy = 0, spin, type, density, friction, restitution, ghost } = body;
    const options = { type, density, friction, restitution, rotation: angle, angularVelocity: spin };
    const filter = ghost && { group: 2, mask: 1 };
    return Collider(i, shapeOf(body), { ...options, ...filter, velocity: { x: vx, y: vy } }).moveBy(x, y);
  });
  let world = World.empty().addForces({ x: 0, y: gravity }).addColliders(colliders).addJoints(joints.map(jointOf));
  return {
    step: () => (world = world.update(DT).state),
    bodies: () =>
      world.colliders.map((it) => ({
        ...it.position,
        angle: it.rotation,
        vx: it.velocity.x,
        vy: it.velocity.y,
        spin: it.angularVelocity,
        get mass() {
          return it.mass;
        },
        get inertia() {
          return it.inertia;
        },
      })),
  };
}

const b2 = await loadBox2d({ pthreadCount: 0 });
const vector = (point) => new b2.b2Vec2(inMetres(point).x, inMetres(point).y);

function addBox2dShape(id, body) {
  const { width, points, chain, density = 1, friction = 0.6, restitution = 0, ghost } = body;
  const radius = (body.radius ?? 0) / METRE;
  const def = Object.assign(b2.b2DefaultShapeDef(), { density });
  Object.assign(def.material, { friction, restitution });
  if (ghost) def.filter.groupIndex = -1;
  if (chain) {
    const chainDef = b2.b2DefaultChainDef();
    chainDef.SetPoints(chain.map(inMetres));
    b2.b2CreateChain(id, chainDef);
  } else if (points?.length === 2) {
    const [center1, center2] = points.map(vector);
    b2.b2CreateCapsuleShape(id, def, Object.assign(new b2.b2Capsule(), { center1, center2, radius }));
  } else if (width && !radius) {
    b2.b2CreatePolygonShape(id, def, b2.b2MakeBox(width / 2 / METRE, body.height / 2 / METRE));
  } else if (width || points) {
    b2.b2CreatePolygonShape(id, def, b2.b2MakePolygon(b2.b2ComputeHull(cornersOf(body).map(vector)), radius));
  } else {
    b2.b2CreateCircleShape(id, def, Object.assign(new b2.b2Circle(), { center: vector({}), radius }));
  }
}

/** Each kind as Box2D's name for it, and its settings. */
const BOX2D_JOINTS = {
  Pivot: () => ['Revolute'],
  Weld: ({ frequency: hertz = 0, damping = 1 }) => [
    'Weld',
    { linearHertz: hertz, angularHertz: hertz, linearDampingRatio: damping, angularDampingRatio: damping },
  ],
  Angle: ({ maxForce }) => [
    'Motor',
    { angularHertz: 1, angularDampingRatio: 1, maxSpringTorque: maxForce / METRE ** 2 },
  ],
  Slider: ({ min, max, rate, maxForce }) => [
    'Prismatic',
    {
      enableLimit: true,
      lowerTranslation: min / METRE,
      upperTranslation: max / METRE,
      enableMotor: true,
      motorSpeed: rate / METRE,
      maxMotorForce: maxForce / METRE,
    },
  ],
  Wheel: ({ frequency, damping, rate, maxForce }) => [
    'Wheel',
    {
      enableSpring: true,
      hertz: frequency,
      dampingRatio: damping,
      enableMotor: true,
      motorSpeed: rate,
      maxMotorTorque: maxForce / METRE ** 2,
    },
  ],
};

function box2d({ gravity = 0, bodies, joints = [] }) {
  const world = b2.b2CreateWorld(Object.assign(b2.b2DefaultWorldDef(), { gravity: vector({ y: gravity }) }));
  const ground = b2.b2CreateBody(world, b2.b2DefaultBodyDef());
  const ids = bodies.map((body) => {
    const def = Object.assign(b2.b2DefaultBodyDef(), {
      type: b2.b2BodyType[`b2_${body.type ?? 'dynamic'}Body`],
      position: vector(body),
      rotation: b2.b2MakeRot(body.angle ?? 0),
      linearVelocity: vector({ x: body.vx, y: body.vy }),
      angularVelocity: body.spin ?? 0,
    });
    const id = b2.b2CreateBody(world, def);
    addBox2dShape(id, body);
    return id;
  });
  for (const joint of joints) {
    const { kind, a, b, anchor = bodies[b], direction } = joint;
    const [name, settings] = BOX2D_JOINTS[kind](joint);
    const def = Object.assign(b2[`b2Default${name}JointDef`](), settings);
    const [bodyIdA, bodyIdB] = [ids[a] ?? ground, ids[b]];
    Object.assign(def.base, { bodyIdA, bodyIdB });
    def.base.localFrameA.p = b2.b2Body_GetLocalPoint(bodyIdA, vector(anchor));
    def.base.localFrameB.p = b2.b2Body_GetLocalPoint(bodyIdB, vector(anchor));
    def.base.localFrameA.q = b2.b2MakeRot(direction ? Math.atan2(direction.y, direction.x) : (joint.min ?? 0));
    b2[`b2Create${name}Joint`](world, def);
  }
  return {
    step: () => b2.b2World_Step(world, DT, 4),
    bodies: () =>
      ids.map((id) => {
        const [position, velocity, turn] = ['Position', 'LinearVelocity', 'Rotation'].map((name) =>
          b2[`b2Body_Get${name}`](id),
        );
        const body = {
          x: position.x * METRE,
          y: position.y * METRE,
          angle: Math.atan2(turn.s, turn.c),
          vx: velocity.x * METRE,
          vy: velocity.y * METRE,
          spin: b2.b2Body_GetAngularVelocity(id),
          mass: b2.b2Body_GetMass(id),
          inertia: b2.b2Body_GetRotationalInertia(id) * METRE ** 2,
        };
        for (const handle of [position, velocity, turn]) handle.delete();
        return body;
      }),
    free: () => b2.b2DestroyWorld(world),
  };
}

/** Only boxes and circles, which is all that the elastic scenes need. */
function planckJs({ gravity = 0, bodies }) {
  const world = new planck.World({ gravity: inMetres({ y: gravity }) });
  const made = bodies.map((body) => {
    const { type = 'dynamic', angle = 0, vx, vy, spin = 0, density = 1, friction = 0.6, restitution = 0 } = body;
    const linearVelocity = inMetres({ x: vx, y: vy });
    const it = world.createBody({ type, position: inMetres(body), angle, linearVelocity, angularVelocity: spin });
    const shape = body.radius
      ? new planck.Circle(body.radius / METRE)
      : new planck.Polygon(cornersOf(body).map(inMetres));
    it.createFixture(shape, { density, friction, restitution });
    return it;
  });
  return {
    step: () => world.step(DT),
    bodies: () =>
      made.map((it) => ({
        x: it.getPosition().x * METRE,
        y: it.getPosition().y * METRE,
        vx: it.getLinearVelocity().x * METRE,
        vy: it.getLinearVelocity().y * METRE,
        spin: it.getAngularVelocity(),
        mass: it.getMass(),
        inertia: it.getInertia() * METRE ** 2,
      })),
  };
}

/** Runs a scene. `watch` sees the bodies after each step. Gives them as they began and ended. */
const runner = (build) => (scene, seconds, watch) => {
  const { step, bodies, free } = build(scene);
  const start = bodies();

  for (let i = 0; i < Math.round(seconds / DT); i++) {
    step();
    watch?.(bodies());
  }
  const end = bodies();
  free?.();
  return { start, end };
};

export const ENGINES = { 'game-canvas': runner(ours), Box2D: runner(box2d), Planck: runner(planckJs) };
