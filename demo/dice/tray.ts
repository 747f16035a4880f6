// The table and the throw. A die's tag is its place in the roll.
import type { Dice, Rectangle, XY } from 'game-canvas';
import {
  Collider,
  Collision,
  PerspectiveCamera,
  Plane,
  Quaternion,
  Resistance,
  Vector3,
  World,
} from 'game-canvas/physics3d';
import type { Roll } from './notation.js';
import { SOLIDS } from './solids.js';

export type Tag = number | 'tray';

/** The share of the height that the result takes, below the felt. */
const CAPTION = 0.17;
const SPACING = 2.1;

export const feltOf = (viewport: Rectangle): Rectangle =>
  viewport
    .withSize(viewport.width, viewport.height * (1 - CAPTION))
    .expand(-0.025 * Math.min(viewport.width, viewport.height));

/** The camera stands back until the felt has room for every die, whatever its shape. */
export function cameraFor(viewport: Rectangle, { dice }: Roll): PerspectiveCamera {
  const felt = feltOf(viewport);
  const aspect = felt.width / felt.height;
  const depth = Math.max(Math.sqrt((50 + 8 * dice.length) / aspect), 5 / Math.min(1, aspect));
  const fieldOfView = 0.4 / Math.max(1, aspect / 2);
  const position = Vector3(0, 0.97, 0.24).scaleBy(depth / fieldOfView);
  return PerspectiveCamera({ viewport: felt, position, fieldOfView, light: Vector3(-2, 4, -1), ambient: 0.5 });
}

/** Where the camera's ray through a place on the screen meets the level of the dice's tops. */
export const placeUnder = (camera: PerspectiveCamera, point: XY): Vector3 =>
  Collision.raycast(camera.rayAt(point), Plane(Vector3.unitY, Vector3(0, 1, 0)))?.point ?? Vector3.zero;

function wallsOf(camera: PerspectiveCamera): Plane[] {
  const { x, y, width, height } = camera.viewport;
  const corners = [0, 1, 2, 3].map((i) =>
    placeUnder(camera, { x: x + (i % 3 ? width : 0), y: y + (i > 1 ? height : 0) }),
  );
  return corners.map((corner, i) => Plane(corner.subtract(corners.at(i - 1)!).cross(Vector3.unitY), corner));
}

/** Places that do not overlap, nearest to a point first. */
function spotsNear(walls: readonly Plane[], point: Vector3): Vector3[] {
  const steps = Array.from({ length: 61 }, (_, i) => (i - 30) * SPACING);
  return steps
    .flatMap((x) => steps.map((z) => Vector3(x, 0, z)))
    .filter((spot) => walls.every(({ normal, center }) => spot.subtract(center).dot(normal) > SPACING / 2))
    .sort((a, b) => a.distanceTo(point) - b.distanceTo(point));
}

/** Every rotation is as likely as any other, which makes every face so, however the dice are thrown. */
function anyRotation(dice: Dice): Quaternion {
  const [x, y, z, w] = [0, 1, 2, 3].map(() => dice.rollFloat(-1, 1));
  const rotation = Quaternion(x, y, z, w);
  return rotation.dot(rotation) <= 1 ? rotation.normalise() : anyRotation(dice);
}

const scatter = (dice: Dice, size: number) => Vector3(dice.rollFloat(-size, size), 0, dice.rollFloat(-size, size));

function trayWith(
  camera: PerspectiveCamera,
  roll: Roll,
  from: Vector3,
  place: (die: Collider<Tag>, sides: Roll['dice'][number]['sides']) => Collider<Tag>,
) {
  const walls = wallsOf(camera);
  const spots = spotsNear(walls, from);
  const dice = roll.dice.map(({ sides }, i) => {
    const layer = Vector3(0, SPACING * Math.floor(i / spots.length), 0);
    const position = spots[i % spots.length].add(layer);
    return place(Collider<Tag>(i, SOLIDS[sides].shape, { position, friction: 0.3, restitution: 0.35 }), sides);
  });
  return World.empty<Tag>({ stepRate: 120 })
    .addForces(Vector3(0, -60, 0))
    .withResistance(Resistance(0.3, 0.6))
    .withContactEvents()
    .addColliders(dice)
    .addColliders(
      Collider('tray', Plane(), { friction: 1.5 }),
      Collider('tray', walls, { friction: 0, restitution: 0.7 }),
    );
}

/** The dice lie in the middle, showing some values or else their best. */
export const layOut = (camera: PerspectiveCamera, roll: Roll, shown: readonly number[] = []): World<Tag> =>
  trayWith(camera, roll, Vector3.zero, (die, sides) => {
    const { shape, values, look } = SOLIDS[sides];
    const bottom = values.indexOf(shown[die.tag as number] ?? sides);
    const level = Quaternion.between(shape.normals[bottom], Vector3(0, -1, 0));
    const top = look.decals!.find(({ face }) => face === shape.faceTowards(shape.normals[bottom].scaleBy(-1)))!;
    const upright = level.rotate(top.up);
    const turn = Quaternion.fromAxisAngle(Vector3.unitY, Math.atan2(upright.x, -upright.z));
    return die.rotateTo(turn.multiply(level)).moveBy(Vector3(0, shape.project(shape.normals[bottom]).max, 0));
  });

/** The dice leave a hand at `from` with a velocity, tumbling. */
export const throwDice = (
  camera: PerspectiveCamera,
  roll: Roll,
  dice: Dice,
  from: Vector3,
  velocity: Vector3,
): World<Tag> =>
  trayWith(camera, roll, from, (die) =>
    die.moveBy(Vector3(0, dice.rollFloat(2, 3), 0)).withOptions({
      rotation: anyRotation(dice),
      velocity: velocity.add(scatter(dice, 3)),
      angularVelocity: Vector3.unitY.cross(velocity).scaleBy(0.6).add(scatter(dice, 12)),
    }),
  );

/** Knocks a die that has come to rest leaning on something. */
export const nudge = (die: Collider<Tag>, dice: Dice): Collider<Tag> =>
  die
    .withVelocity(die.position.normalise().scaleBy(-3).add(scatter(dice, 3)).withY(12))
    .withAngularVelocity(scatter(dice, 10));
