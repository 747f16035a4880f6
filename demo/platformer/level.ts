// What the Tiled map means to the game. Nothing here changes in play.
import { Point, Rectangle, TAU } from 'game-canvas';
import { tileColliders, type TiledCell, type TiledMap, type TiledObject } from 'game-canvas/formats';
import { Collider, World } from 'game-canvas/physics';

/** Something that goes to and fro along a polyline of two points. */
export interface Patrol {
  readonly name: string;
  readonly from: Point;
  readonly to: Point;
  /** Seconds for the round trip. */
  readonly period: number;
}

export interface Level {
  readonly bounds: Rectangle;
  readonly world: World;
  readonly start: Point;
  readonly lighthouse: Rectangle;
  readonly coins: readonly Point[];
  readonly lanterns: readonly Point[];
  readonly mushrooms: readonly Point[];
  readonly hazards: readonly Rectangle[];
  readonly enemies: readonly Patrol[];
  readonly rafts: readonly Patrol[];
}

/** It slows towards each end, which gives a player time to step on or off. */
export const placeOf = ({ from, to, period }: Patrol, seconds: number): Point =>
  from.lerp(to, (1 - Math.cos((TAU * seconds) / period)) / 2);

export const isReturning = ({ period }: Patrol, seconds: number): boolean => seconds % period > period / 2;

const patrolOf = ({ className, id, points: [from, to], properties }: TiledObject): Patrol => ({
  name: className === 'Raft' ? `raft ${id}` : className.toLowerCase(),
  from,
  to,
  period: (2 * from.distanceTo(to)) / Number(properties.speed),
});

const is = (className: string) => (cell: TiledCell) => cell.tile.className === className;

export function readLevel(map: TiledMap): Level {
  const { bounds } = map;
  const places = (className: string) => map.objects({ className }).map(({ position }) => position);
  const patrols = (className: string) => map.objects({ className }).map(patrolOf);
  const rafts = patrols('Raft');
  const world = World.empty({ unitsPerMetre: 16 }).addColliders(
    tileColliders(map, 'ground', { where: is('Earth') }),
    tileColliders(map, 'ground', { where: is('Plank'), oneWay: true }),
    [-16, bounds.right].map((x) => Collider('edge', Rectangle(x, -bounds.height, 16, 2 * bounds.height)).makeStatic()),
    rafts.map(({ name, from }) =>
      Collider(name, Rectangle(from.x - 24, from.y, 48, 5), { type: 'kinematic', oneWay: true }),
    ),
  );
  // A hazard is smaller than its tile, so that a near miss is a miss.
  const hazards = [...map.tiles('thorns'), ...map.tiles('water')];
  return {
    bounds,
    world,
    rafts,
    start: map.object('start').position,
    lighthouse: map.object('lighthouse').bounds,
    coins: places('Coin'),
    lanterns: places('Lantern'),
    mushrooms: places('Mushroom'),
    hazards: hazards.map(({ bounds: { x, y } }) => Rectangle(x + 3, y + 9, 10, 7)),
    enemies: [...patrols('Beetle'), ...patrols('Bat')],
  };
}

/** Steers each raft by its velocity, so that the physics carries whoever stands on it. */
export function moveRafts(world: World, rafts: readonly Patrol[], seconds: number, delta: number): World {
  const LEAD = 0.1;
  const steer = (steered: World, raft: Patrol) =>
    steered.modifyByTag(raft.name, (body) => {
      const deck = Point(body.position.x, body.bounds.y);
      return body.withVelocity(
        placeOf(raft, seconds + LEAD)
          .subtract(deck)
          .scaleBy(1 / LEAD),
      );
    });
  return rafts.reduce(steer, world).update(delta).state;
}
