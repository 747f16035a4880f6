/**
 * Colliders from a map
 *
 * The ground's tiles and slopes merge into one outline, so nothing catches on a seam. Click to drop a ball.
 */
import { BoundingCircle, Fill, Point, RGBA, Shape, Stroke, Vector2, defineGame, type XY } from 'game-canvas';
import { Format, TileMap, tileColliders } from 'game-canvas/formats';
import { Collider, World } from 'game-canvas/physics';

const meadow = Format.tiled(new URL('./assets/meadow/meadow.tmx', import.meta.url));
const ball = Shape.Circle(Point.zero, 5, Fill.Color(RGBA.fromHex('#f2506b')), Stroke(1, RGBA.fromHex('#8c1f3c')));

const Ball = ({ x, y }: XY) => Collider('ball', BoundingCircle(x, y, 5), { restitution: 0.4 });

export default defineGame({
  name: 'tile-colliders',
  config: { width: 576, height: 320, magnification: 2, clearColor: RGBA.fromHex('#bfe6fa') },
  assets: [meadow],

  initialModel: ({ assets }) =>
    World.empty()
      .addForces(Vector2(0, 400))
      .addColliders(tileColliders(assets.get(meadow), 'ground'))
      .addColliders([40, 56, 150, 232, 248].map((x) => Ball(Point(x, 20)))),

  updateModel({ time }, world, event) {
    if (event.type === 'Click') return world.addColliders(Ball(event.position));
    return event.type === 'FrameTick' ? world.update(time.delta) : world;
  },

  present: (_, world) => [
    TileMap(meadow),
    world.findByTag('ball').map(({ interpolated }) => ball.moveTo(interpolated.position)),
  ],
});
