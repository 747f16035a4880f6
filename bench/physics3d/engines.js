// Each engine builds the scene with its default solver and sleeping off, and gives `step` and `poses`.
import RAPIER from '@dimforge/rapier3d-compat';
import * as CANNON from 'cannon-es';
import { Box, Collider, Vector3, World } from 'game-canvas/physics3d';
import { BIN, FRICTION, GRAVITY, RESTITUTION } from './scene.js';

const surface = { friction: FRICTION, restitution: RESTITUTION };

function gameCanvas(bodies) {
  let world = World.empty({ sleep: false })
    .addForces(Vector3(0, GRAVITY, 0))
    .addColliders(
      ...bodies.map(({ hull, ...motion }) => Collider('hull', hull, { ...motion, ...surface })),
      ...BIN.map(({ size, position }) =>
        Collider('bin', Box(size.x, size.y, size.z), { position, type: 'static', ...surface }),
      ),
    );
  return { step: () => (world = world.update(1 / 60).state), poses: () => world.findByTag('hull') };
}

function cannon(bodies) {
  const vector = ({ x, y, z }) => new CANNON.Vec3(x, y, z);
  const world = new CANNON.World({ gravity: new CANNON.Vec3(0, GRAVITY, 0), allowSleep: false });
  world.broadphase = new CANNON.SAPBroadphase(world);
  world.broadphase.useBoundingBoxes = true;
  Object.assign(world.defaultContactMaterial, surface);
  const made = bodies.map(
    ({ hull, position, rotation: { x, y, z, w }, velocity, angularVelocity }) =>
      new CANNON.Body({
        mass: hull.volume,
        shape: new CANNON.ConvexPolyhedron({
          vertices: hull.vertices.map(vector),
          faces: hull.faces.map((face) => [...face]),
        }),
        position: vector(position),
        quaternion: new CANNON.Quaternion(x, y, z, w),
        velocity: vector(velocity),
        angularVelocity: vector(angularVelocity),
      }),
  );
  const bin = BIN.map(
    ({ size, position }) =>
      new CANNON.Body({ shape: new CANNON.Box(vector(size.scaleBy(0.5))), position: vector(position) }),
  );
  for (const body of [...made, ...bin]) world.addBody(body);
  return {
    step: () => world.step(1 / 60),
    poses: () => made.map(({ position, quaternion }) => ({ position, rotation: quaternion })),
  };
}

async function rapier(bodies) {
  await RAPIER.init();
  const world = new RAPIER.World({ x: 0, y: GRAVITY, z: 0 });
  const coat = (shape) => shape.setFriction(FRICTION).setRestitution(RESTITUTION);
  const made = bodies.map(({ hull, position, rotation, velocity, angularVelocity }) => {
    const body = world.createRigidBody(
      RAPIER.RigidBodyDesc.dynamic()
        .setTranslation(position.x, position.y, position.z)
        .setRotation(rotation)
        .setLinvel(velocity.x, velocity.y, velocity.z)
        .setAngvel(angularVelocity)
        .setCanSleep(false),
    );
    const points = new Float32Array(hull.vertices.flatMap(({ x, y, z }) => [x, y, z]));
    world.createCollider(coat(RAPIER.ColliderDesc.convexHull(points)), body);
    return body;
  });
  for (const { size, position } of BIN) {
    const box = RAPIER.ColliderDesc.cuboid(size.x / 2, size.y / 2, size.z / 2);
    world.createCollider(coat(box).setTranslation(position.x, position.y, position.z));
  }
  return {
    step: () => world.step(),
    poses: () => made.map((body) => ({ position: body.translation(), rotation: body.rotation() })),
  };
}

export const ENGINES = { 'game-canvas': gameCanvas, 'cannon-es': cannon, 'Rapier 3D': rapier };
