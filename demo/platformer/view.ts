// Draws a journey.
import { Blend, Falloff, Fill, Group, Layer, Light, Material, Point, RGBA, Shape } from 'game-canvas';
import type { Camera, Nodes } from 'game-canvas';
import { SheetSprite, TileMap } from 'game-canvas/formats';
import { heroSheet, map, things } from './assets.js';
import { colors } from './colors.js';
import { feetOf, type Hero } from './hero.js';
import { beaconOf, flameOf, type Journey } from './journey.js';
import { isReturning, placeOf } from './level.js';

const distance = TileMap(map, { layers: ['backdrop', 'buildings'] });
const land = TileMap(map, { layers: ['trees', 'undergrowth', 'ground'], material: (image) => Material.Lit(image) });
// What hurts is left unlit, so that it stands out.
const hazards = TileMap(map, { layers: ['thorns', 'water'] });

export const thing = (name: string): SheetSprite => SheetSprite(things, name);

const halo = (radius: number, color: RGBA) =>
  Shape.Circle(Point.zero, radius, Fill.RadialGradient(Point.zero, color, Point(radius, 0), color.withAlpha(0)));
const glow = halo(24, colors.flame.withAlpha(0.4));
const beam = Shape.Polygon(
  [Point(0, -3), Point(260, -34), Point(260, 34), Point(0, 3)],
  Fill.LinearGradient(Point.zero, colors.gold.withAlpha(0.7), Point(260, 0), colors.gold.withAlpha(0)),
);

const firelight = (at: Point, far: number, intensity: number) =>
  Light.Point(at, { color: colors.flame, intensity, falloff: Falloff.SmoothQuadratic({ far }) });

/** `time` is for what only decorates, such as flicker. */
export function drawJourney(journey: Journey, camera: Camera, time: number): Layer {
  const { level, world, hero, seconds, lit } = journey;
  const isHere = journey.hurtAt === undefined;
  const lamp = feetOf(hero).add(Point(hero.facesLeft ? -5.5 : 5.5, -5));
  const flicker = ({ x }: Point) => 1.7 + 0.1 * Math.sin(9 * time + x) + 0.06 * Math.sin(23 * time);
  // A layer takes eight lights, so only the lanterns nearby shine.
  const flames = lit.map(flameOf).filter(({ x }) => Math.abs(x - camera.position.x) < 400);

  return Layer(
    distance,
    land,
    level.lanterns.map((lantern) => thing(lit.includes(lantern) ? 'lit' : 'unlit').moveTo(lantern)),
    level.mushrooms.map((mushroom) => thing('mushroom').moveTo(mushroom)),
    level.rafts.map(({ name }) => thing('raft').moveTo(world.findByTag(name)[0].interpolated.position).moveBy(0, -2.5)),
    journey.coins.map((coin) =>
      thing('coin')
        .at(time + coin.x / 160)
        .moveTo(coin),
    ),
    journey.enemies.map((enemy) =>
      thing(enemy.name).flipHorizontal(isReturning(enemy, seconds)).moveTo(placeOf(enemy, seconds)),
    ),
    isHere && drawHero(hero, journey.hasArrived),
    hazards,
    Group(
      flames.map((flame) => glow.withScale(flicker(flame) / 1.7).moveTo(flame)),
      isHere && glow.withScale(0.4).moveTo(lamp),
      journey.hasArrived && drawBeacon(time).moveTo(beaconOf(level)),
    ).withBlend(Blend.Add),
  )
    .withKey('world')
    .withCamera(camera)
    .addLights(
      Light.Ambient(colors.dusk),
      firelight(lamp, 80, isHere ? 1.1 : 0),
      ...flames.map((flame) => firelight(flame, 130, flicker(flame))),
    );
}

function drawHero(hero: Hero, isResting: boolean): Nodes {
  const { velocity, onGround } = hero.body;
  const isRunning = Math.abs(velocity.x) > 10 && !isResting;
  const inAir = !onGround && velocity.y !== 0;
  const stretch = isResting ? 0 : 0.25 * hero.stretch;
  return SheetSprite(heroSheet, inAir ? (velocity.y < 0 ? 'jump' : 'fall') : isRunning ? 'run' : 'idle')
    .withRef(12, 20)
    .flipHorizontal(hero.facesLeft)
    .withScale(1 - stretch, 1 + stretch)
    .moveTo(feetOf(hero));
}

/** A beam that turns is, from the side, one that shrinks and comes out the other way. */
const drawBeacon = (time: number) =>
  Group(beam.withScale(-Math.cos(0.9 * time), 1), glow.withScale(2), halo(10, colors.cream));
