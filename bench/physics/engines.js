// Each engine builds a scene with sleeping off and its own default solver settings, and gives back a step of 1/60 s
// and the position of the last body.
import { root } from '../../scripts/lib/compile.js';
import { bundledPhysics } from './bundled.js';
import { between, FRICTION, GRAVITY } from './scenes.js';

const { BASELINE } = process.env;

export const DT = 1 / 60;
const local = (point, body) => ({ x: point.x - body.x, y: point.y - body.y });

/** Calls `join(a, b, anchorInA, anchorInB)` with an engine's own bodies. */
function forEachPivot({ bodies, pivots = [] }, made, join) {
  for (const [a, b] of pivots) {
    const anchor = between(bodies[a], bodies[b]);
    join(made[a], made[b], local(anchor, bodies[a]), local(anchor, bodies[b]));
  }
}

export function buildWorld({ Collider, Joint, World }, { bodies, pivots = [], ghosts }) {
  const colliders = bodies.map(({ type, x, y, radius, boxes, spin }) => {
    const shapes = boxes?.map(([dx, dy, width, height]) => ({
      x: x + dx - width / 2,
      y: y + dy - height / 2,
      width,
      height,
    }));
    return Collider('body', shapes ?? { x, y, radius }, {
      type,
      friction: FRICTION,
      angularVelocity: spin,
      mask: ghosts ? 0 : -1,
    });
  });
  return World.empty({ unitsPerMetre: 1, sleep: false })
    .addForces({ x: 0, y: GRAVITY })
    .addColliders(colliders)
    .addJoints(
      pivots.map(([a, b]) => Joint.Pivot({ id: a + 1 }, { id: b + 1 }, { anchor: between(bodies[a], bodies[b]) })),
    );
}

/** As a world does by default, it builds an event for each contact that begins or ends. */
function gameCanvas(physics, scene) {
  let world = buildWorld(physics, scene);
  return { step: () => (world = world.update(DT).state), last: () => world.findById(scene.bodies.length).position };
}

// Matter is tuned for pixels and milliseconds.
function matter(Matter, scene) {
  const SCALE = 32;
  const scaled = ({ x, y }) => ({ x: x * SCALE, y: y * SCALE });
  const engine = Matter.Engine.create({ gravity: { x: 0, y: 1, scale: (GRAVITY * SCALE) / 1e6 } });
  const made = scene.bodies.map(({ type, x, y, radius, boxes }) => {
    const options = {
      friction: FRICTION,
      frictionAir: 0,
      isStatic: type !== 'dynamic',
      collisionFilter: { mask: scene.ghosts ? 0 : -1 },
    };
    if (radius) return Matter.Bodies.circle(x * SCALE, y * SCALE, radius * SCALE, options);
    const parts = boxes.map(([dx, dy, ...size]) =>
      Matter.Bodies.rectangle(...[x + dx, y + dy, ...size].map((n) => n * SCALE), boxes.length > 1 ? {} : options),
    );
    return parts.length > 1 ? Matter.Body.create({ ...options, parts }) : parts[0];
  });
  Matter.Composite.add(engine.world, made);
  forEachPivot(scene, made, (bodyA, bodyB, a, b) => {
    Matter.Composite.add(
      engine.world,
      Matter.Constraint.create({ bodyA, bodyB, pointA: scaled(a), pointB: scaled(b), length: 0 }),
    );
  });
  const { spin } = scene.bodies[0];
  return {
    step() {
      if (spin) Matter.Body.setAngle(made[0], made[0].angle + spin * DT, true);
      Matter.Engine.update(engine, 1000 * DT);
    },
    last: () => ({ x: made.at(-1).position.x / SCALE, y: made.at(-1).position.y / SCALE }),
  };
}

function planckJs(planck, scene) {
  const world = new planck.World({ gravity: { x: 0, y: GRAVITY }, allowSleep: false });
  const made = scene.bodies.map(({ type, x, y, radius, boxes, spin = 0 }) => {
    const body = world.createBody({ type, position: { x, y }, angularVelocity: spin });
    const shapes = boxes?.map(([x, y, width, height]) => new planck.Box(width / 2, height / 2, { x, y }, 0));
    for (const shape of shapes ?? [new planck.Circle(radius)]) {
      body.createFixture(shape, { density: 1, friction: FRICTION, filterMaskBits: scene.ghosts ? 0 : 0xffff });
    }
    return body;
  });
  forEachPivot(scene, made, (a, b, anchor) =>
    world.createJoint(new planck.RevoluteJoint({}, a, b, a.getWorldPoint(anchor))),
  );
  return { step: () => world.step(DT), last: () => made.at(-1).getPosition() };
}

function p2es(p2, scene) {
  const world = new p2.World({ gravity: [0, GRAVITY] });
  world.defaultContactMaterial.friction = FRICTION;
  world.emitImpactEvent = false;
  const collisionMask = scene.ghosts ? 0 : 1;
  const made = scene.bodies.map(({ type, x, y, radius, boxes = [], spin = 0 }) => {
    const mass = type !== 'dynamic' ? 0 : radius ? Math.PI * radius ** 2 : boxes[0][2] * boxes[0][3];
    const body = new p2.Body({
      type: p2.Body[type.toUpperCase()],
      mass,
      position: [x, y],
      angularVelocity: spin,
      damping: 0,
      angularDamping: 0,
    });
    if (radius) body.addShape(new p2.Circle({ radius, collisionMask }));
    for (const [dx, dy, width, height] of boxes) body.addShape(new p2.Box({ width, height }), [dx, dy]);
    world.addBody(body);
    return body;
  });
  forEachPivot(scene, made, (a, b, inA, inB) => {
    world.addConstraint(new p2.RevoluteConstraint(a, b, { localPivotA: [inA.x, inA.y], localPivotB: [inB.x, inB.y] }));
  });
  return { step: () => world.step(DT), last: () => ({ x: made.at(-1).position[0], y: made.at(-1).position[1] }) };
}

function rapier(Rapier, scene) {
  const { RigidBodyDesc, ColliderDesc } = Rapier;
  const world = new Rapier.World({ x: 0, y: GRAVITY });
  const kinds = { dynamic: 'dynamic', static: 'fixed', kinematic: 'kinematicVelocityBased' };
  const made = scene.bodies.map(({ type, x, y, radius, boxes, spin = 0 }) => {
    const body = world.createRigidBody(
      RigidBodyDesc[kinds[type]]().setTranslation(x, y).setAngvel(spin).setCanSleep(false),
    );
    const shapes = boxes?.map(([dx, dy, width, height]) =>
      ColliderDesc.cuboid(width / 2, height / 2).setTranslation(dx, dy),
    );
    for (const shape of shapes ?? [ColliderDesc.ball(radius)]) {
      world.createCollider(shape.setFriction(FRICTION).setCollisionGroups(scene.ghosts ? 0x10000 : 0x10001), body);
    }
    return body;
  });
  forEachPivot(scene, made, (a, b, inA, inB) =>
    world.createImpulseJoint(Rapier.JointData.revolute(inA, inB), a, b, true),
  );
  return { step: () => world.step(), last: () => made.at(-1).translation(), free: () => world.free() };
}

function box2d(b2, scene) {
  const worldDef = b2.b2DefaultWorldDef();
  worldDef.gravity.Set(0, GRAVITY);
  worldDef.enableSleep = false;
  const world = b2.b2CreateWorld(worldDef);
  const shapeDef = b2.b2DefaultShapeDef();
  shapeDef.material.friction = FRICTION;
  if (scene.ghosts) shapeDef.filter.groupIndex = -1;
  const bodyDef = b2.b2DefaultBodyDef();
  const made = scene.bodies.map(({ type, x, y, radius, boxes = [], spin = 0 }) => {
    bodyDef.type = b2.b2BodyType[`b2_${type}Body`];
    bodyDef.position.Set(x, y);
    bodyDef.angularVelocity = spin;
    const body = b2.b2CreateBody(world, bodyDef);
    if (radius)
      b2.b2CreateCircleShape(body, shapeDef, Object.assign(new b2.b2Circle(), { center: new b2.b2Vec2(0, 0), radius }));
    for (const [dx, dy, width, height] of boxes) {
      b2.b2CreatePolygonShape(
        body,
        shapeDef,
        b2.b2MakeOffsetBox(width / 2, height / 2, new b2.b2Vec2(dx, dy), b2.b2MakeRot(0)),
      );
    }
    return body;
  });
  const jointDef = b2.b2DefaultRevoluteJointDef();
  forEachPivot(scene, made, (a, b, inA, inB) => {
    Object.assign(jointDef.base, { bodyIdA: a, bodyIdB: b });
    jointDef.base.localFrameA.p.Set(inA.x, inA.y);
    jointDef.base.localFrameB.p.Set(inB.x, inB.y);
    b2.b2CreateRevoluteJoint(world, jointDef);
  });
  return {
    step: () => b2.b2World_Step(world, DT, 4),
    last: () => b2.b2Body_GetPosition(made.at(-1)),
    free: () => b2.b2DestroyWorld(world),
  };
}

/** Each loads an engine, and gives the function that builds a scene in it. */
export const ENGINES = {
  'game-canvas': async () => gameCanvas.bind(null, await bundledPhysics(root)),
  ...(BASELINE && { Baseline: async () => gameCanvas.bind(null, await bundledPhysics(BASELINE)) }),
  async 'box2d3-wasm'() {
    const { default: load } = await import('box2d3-wasm');
    return box2d.bind(null, await load({ pthreadCount: 0 }));
  },
  async Rapier() {
    const { default: Rapier } = await import('@dimforge/rapier2d-simd-compat');
    await Rapier.init();
    return rapier.bind(null, Rapier);
  },
  Matter: async () => matter.bind(null, (await import('matter-js')).default),
  'p2-es': async () => p2es.bind(null, await import('p2-es')),
  Planck: async () => planckJs.bind(null, await import('planck')),
};
