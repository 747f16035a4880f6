/**
 * Blocks that break
 *
 * The map is a value in the model, and its picture and colliders follow it. Run with the arrows and jump into a brick
 * with Space, or tap one.
 */
import {
  BoundingBox,
  BoundingCircle,
  Fill,
  Point,
  RGBA,
  Shape,
  Stroke,
  Vector2,
  defineGame,
  type XY,
} from 'game-canvas';
import { Format, SheetSprite, TileMap, tileColliders, updateTileColliders, type TiledMap } from 'game-canvas/formats';
import { Character, Collider, World } from 'game-canvas/physics';

const yard = Format.tiled(new URL('./assets/meadow/yard.tmx', import.meta.url));
const slime = Format.aseprite(new URL('./assets/sheets/slime.json', import.meta.url));
const ball = Shape.Circle(Point.zero, 5, Fill.Color(RGBA.fromHex('#f2506b')), Stroke(1, RGBA.fromHex('#8c1f3c')));

interface Model {
  readonly map: TiledMap;
  readonly world: World;
  readonly hero: Character;
}

function breakAt(model: Model, point: XY): Model {
  const cell = model.map.cellAt(point);
  const map = model.map.withTile('bricks', cell.x, cell.y, undefined);
  return { ...model, map, world: updateTileColliders(model.world, map, 'bricks') };
}

export default defineGame({
  name: 'breaking-blocks',
  config: { width: 576, height: 320, magnification: 2, clearColor: RGBA.fromHex('#bfe6fa') },
  assets: [yard, slime],

  initialModel({ assets }): Model {
    const map = assets.get(yard);
    const balls = [56, 120, 152, 216].map((x) => Collider('ball', BoundingCircle(x, 30, 5), { restitution: 0.4 }));
    const walls = [-16, 288].map((x) => Collider('wall', BoundingBox(x, -160, 16, 320)).makeStatic());
    const world = World.empty()
      .addForces(Vector2(0, 400))
      .addColliders(tileColliders(map, 'ground'), tileColliders(map, 'bricks'), walls, balls);
    return { map, world, hero: Character('hero', BoundingBox(49, 114, 14, 13), { pushes: true }) };
  },

  updateModel({ input, time: { delta } }, model, event) {
    if (event.type === 'Click') return breakAt(model, event.position);
    if (event.type !== 'FrameTick') return model;
    const { onGround, velocity, collider } = model.hero;
    const run = Number(input.keys.includes('ArrowRight')) - Number(input.keys.includes('ArrowLeft'));
    const fall = onGround && input.pressedKeys.includes('Space') ? -330 : velocity.y + 900 * delta;
    return model.world.update(delta, [collider]).map((world) => {
      const hero = model.hero.withVelocity(Vector2(90 * run, fall)).move(world, delta);
      const moved = { ...model, world, hero };
      return hero.onCeiling ? breakAt(moved, Point(hero.bounds.center.x, hero.bounds.y - 2)) : moved;
    });
  },

  present: (_, { map, world, hero }) => [
    TileMap(map),
    world.findByTag('ball').map(({ interpolated }) => ball.moveTo(interpolated.position)),
    SheetSprite(slime, 'idle').withRef(16, 32).moveTo(hero.bounds.center.x, hero.bounds.bottom),
  ],
});
