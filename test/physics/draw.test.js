import { expect } from '@open-wc/testing';
import { Fill, RGBA, Vector2 } from 'game-canvas';
import { Collider, ColliderShape, Joint, World } from 'game-canvas/physics';
import { debugDraw, drawCollider } from 'game-canvas/physics-draw';
import { createStage } from '../render/stage.js';
import { ball, box } from './scenes.js';

const { draw } = createStage();
const pixelsOf = (nodes) => {
  const { bytes } = draw(nodes, { width: 64, height: 64 });
  return (x, y) => [...bytes.subarray(4 * (64 * y + x), 4 * (64 * y + x) + 3)];
};

describe('drawing a world', () => {
  // Symmetrical from top to bottom.
  const world = World.empty()
    .addColliders(
      box('wall', 10, 32, 12, 40).makeStatic(),
      ball('ball', 32, 32, 8),
      Collider('rod', ColliderShape.Capsule(Vector2(54, 16), Vector2(54, 48), 6)),
    )
    .addJoints(Joint.Distance('ball', 'rod'));

  it('fills each shape and nothing else', () => {
    const at = pixelsOf(world.present((collider) => drawCollider(collider, Fill.Color(RGBA.Red))));
    for (const inside of [at(10, 14), at(32, 26), at(54, 12)]) expect(inside).eql([255, 0, 0]);
    for (const outside of [at(10, 9), at(25, 25), at(48, 10)]) expect(outside[0]).equal(0);
  });

  it('colours static bodies, dynamic bodies and joints apart', () => {
    const at = pixelsOf(debugDraw(world, { lineWidth: 2 }));
    const [wall, rod, joint] = [at(10, 20), at(54, 20), at(44, 32)];
    expect(wall[1]).above(wall[0]);
    expect(rod[0]).above(rod[1]);
    expect(joint).eql([0, 255, 255]);
  });
});
