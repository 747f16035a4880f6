import { BoundingBox, Vector2 } from 'game-canvas';
import { Collider, ColliderShape, ForceField, Joint, Resistance } from 'game-canvas/physics';
import { ball, box, earth, points, random } from './scenes.js';

/** The hash of the medley after five seconds. It changes whenever the solver's arithmetic does. */
export const PINNED_HASH = 'e4b4df30';

/** A little of everything that a step can do. */
export function medley() {
  const next = random(7);
  const things = Array.from({ length: 60 }, (_, i) => {
    const [x, y] = [-270 + 60 * (i % 10), -150 - 50 * Math.floor(i / 10)];
    const options = {
      rotation: next(0, 6),
      restitution: next(0, 0.6),
      rollingFriction: i % 7 ? 0 : 0.1,
      staticFriction: 0.8,
    };
    const outline = points(0, 0, 24, 0, 24, 8, 8, 8, 8, 24, 0, 24).map((point) => point.add({ x, y }));
    const shapes = [
      ColliderShape.Capsule(Vector2(x, y), Vector2(x + 16, y), 6),
      ColliderShape.Outline(outline),
      BoundingBox(x, y, 20, 14),
    ];
    return i % 4 === 3 ? ball('thing', x, y, next(5, 14), options) : Collider('thing', shapes[i % 4], options);
  });
  return earth()
    .withResistance(Resistance(0.05))
    .addForceFields(ForceField.Attractor(Vector2(0, -100), 1e5, { minDistance: 40, range: Infinity }))
    .addColliders(
      Collider('bowl', ColliderShape.Chain(points(-340, -500, -320, 0, -100, 40, 100, 90, 320, 90, 340, -500)), {
        type: 'static',
        rollingFriction: 0.1,
      }),
      box('water', 220, 50, 220, 80).makeFluid(),
      box('paddle', -150, -60, 90, 6, { type: 'kinematic', angularVelocity: 2 }),
      box('wheel', 0, -60, 80, 8),
      ball('bob', 150, -90, 10),
      things,
    )
    .addJoints(
      Joint.Pivot(null, 'wheel'),
      Joint.Motor(null, 'wheel', { rate: -3, maxForce: 1e5 }),
      Joint.Spring('wheel', 'bob', { max: Infinity, min: 60, breakForce: 3000 }),
      Joint.Line(null, 'bob', { min: -150, max: 50 }),
    );
}
