import { Dice } from 'game-canvas';
import { Box, Collider, ForceField, Joint, Plane, Sphere, Vector3, World } from 'game-canvas/physics3d';
import { randomHull, randomRotation, randomVector, times } from './helpers.js';

/** A little of everything that a 3D step does. */
export function busyWorld() {
  const dice = Dice.fromSeed(7);
  const bodies = times(24, (i) =>
    Collider(`body ${i}`, [Sphere(0.4), Box(0.8), [Box(1, 0.2, 0.2), Sphere(0.3)]][i % 6] ?? randomHull(dice), {
      position: randomVector(dice, 1.5).withY(1 + i / 3),
      rotation: randomRotation(dice),
      angularVelocity: randomVector(dice, 5),
      restitution: 0.3,
      terminalVelocity: Infinity,
    }),
  );
  const paddle = Collider('paddle', Box(3, 0.5, 0.2), { type: 'kinematic', angularVelocity: Vector3.unitY });
  return World.empty()
    .addForces(Vector3(0, -10, 0))
    .addForceFields(ForceField.Attractor(Vector3.zero, 3, { range: Infinity }))
    .addColliders(bodies, paddle, Collider('ground', Plane()))
    .addJoints(Joint.Hinge('body 1', 'body 2', { rate: 1 }), Joint.Distance(null, 'body 3', { max: 3 }));
}
