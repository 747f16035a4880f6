// Draws the field, and all that is on it.
import { Blend, Fill, Group, Layer, Point, RGBA, Rectangle, Shape, StaticBatch, clamp } from 'game-canvas';
import type { Camera, Dice, Nodes } from 'game-canvas';
import { colors, creatures, fence, items, scenery } from './art.js';
import { DAWN, FIELD, TICK, fullHealth, hasWon, secondsOf, type Enemy, type Mover, type Night } from './night.js';
import { wispsAt } from './weapons.js';

const LIGHT = 90;
const lamplight = Group(
  Shape.Circle(Point.zero, LIGHT, Fill.RadialGradient(Point.zero, RGBA(0.3, 0.22, 0.08), Point(LIGHT, 0), RGBA.Black)),
).withBlend(Blend.Add);

const PLOT = 280;

/** The grass, the graves and the fence. */
export function plantField(dice: Dice): Nodes {
  const { x, y, right, bottom, width } = FIELD.expand(12);
  const plants = [...Array(2200)].map(() =>
    dice.pick(scenery).moveTo(dice.rollRange(x, right), dice.rollRange(y, bottom)),
  );
  const posts = [...Array(Math.ceil(width / 16))].flatMap((_, i) => {
    const along = x + 16 * i;
    return [
      fence.moveTo(along, y - 8),
      fence.moveTo(x, along),
      fence.moveTo(right, along),
      fence.moveTo(along, bottom),
    ];
  });
  // A batch that is out of sight is skipped, so each plot has its own.
  const plots: Record<string, Nodes[]> = {};
  for (const node of [...plants, ...posts]) {
    (plots[`${Math.floor(node.x / PLOT)} ${Math.floor(node.y / PLOT)}`] ??= []).push(node);
  }
  return Object.values(plots).map((plot) => StaticBatch(plot));
}

/** Where something is, `fraction` of the way through a tick. */
export const placeOf = ({ before, at }: Mover, fraction: number): Point => before.lerp(at, fraction);

/** The ground lightens in the last half minute. */
export const groundOf = (night: Night): RGBA =>
  colors.night.mix(colors.dawn, clamp((secondsOf(night) - DAWN + 30) / 30));

export function drawNight(night: Night, fraction: number, field: Nodes, camera: Camera, viewport: Rectangle): Layer[] {
  const { hero, ranks } = night;
  const here = placeOf(hero, fraction);
  const seen = camera.bounds(viewport).expand(24);
  const isSeen = ({ at }: Mover) => seen.contains(at);
  const hasDawned = secondsOf(night) > DAWN - 30;

  const ground = Layer(
    hasDawned && Shape.Box(seen, Fill.Color(groundOf(night))),
    field,
    lamplight.moveTo(here),
    night.drops.filter(isSeen).map((drop) => {
      const item = drop.worth > 1 ? items.jewel : drop.worth ? items.gem : items.heart;
      return item.withScale(drop.worth > 9 ? 2 : 1).moveTo(placeOf(drop, fraction));
    }),
  );
  // What stands lower on the screen is in front.
  const figures = Layer(
    night.enemies.filter(isSeen).map((enemy) => drawEnemy(enemy, here).moveTo(placeOf(enemy, fraction))),
    drawHero(night)
      .moveTo(here)
      .withDepth(-here.y - 12),
  );
  const above = Layer(
    night.sparks.map((spark) => items.bolt.moveTo(placeOf(spark, fraction))),
    wispsAt(secondsOf(night) + (fraction - 2) * TICK, ranks.wisps).map((offset) =>
      items.wisps.moveTo(here.add(offset)),
    ),
    night.enemies
      .filter(({ kind }) => kind === 'pumpkin')
      .map((boss) =>
        drawHealth(boss.health / boss.fullHealth, colors.flame)
          .moveTo(placeOf(boss, fraction))
          .moveBy(0, 5),
      ),
    !hasWon(night) && drawHealth(hero.health / fullHealth(ranks), colors.green).moveTo(here),
  ).withKey('effects');
  return [ground, figures, above].map((layer) => layer.withCamera(camera));
}

// Each starts its walk at a time of its own, so that the crowd is not in step.
const drawEnemy = ({ id, kind, at, flash }: Enemy, hero: Point) =>
  creatures[kind]
    .play(flash.isDone ? 'walk' : 'flash', -id / 7)
    .flipHorizontal(hero.x < at.x)
    .withDepth(-at.y);

function drawHero({ hero: { at, before, facesLeft, flash, health } }: Night) {
  const sprite = creatures.hero.flipHorizontal(facesLeft);
  if (health <= 0) return sprite.at(0).rotateTo(Math.PI / 2);
  if (!flash.isDone) return sprite.play('flash').withTint(colors.red);
  return at.equals(before) ? sprite.at(0) : sprite;
}

const drawHealth = (share: number, color: RGBA) =>
  Group(
    Shape.Box(Rectangle(-10, 7, 20, 4), Fill.Color(colors.ink)),
    Shape.Box(Rectangle(-9, 8, 18 * share, 2), Fill.Color(share > 0.35 ? color : colors.red)),
  );
