/**
 * Lights
 *
 * A flat picture with normal, roughness and emissive maps, under two torches, a sweeping beam and a wisp.
 * Move the pointer to lead the wisp.
 */
import { Asset, Blend, Falloff, Fill, FillType, Graphic, Group, Layer, Light, Material } from 'game-canvas';
import { Point, RGBA, Rectangle, Shape, defineGame } from 'game-canvas';

const color = Asset.image(new URL('./assets/color.png', import.meta.url));
const maps = {
  emissive: Asset.image(new URL('./assets/emissive.png', import.meta.url)),
  normal: Asset.image(new URL('./assets/normal.png', import.meta.url)),
  roughness: Asset.image(new URL('./assets/roughness.png', import.meta.url)),
};

const lit = Material.Lit(color, maps);
const part = (x: number, y: number, width: number, height: number) =>
  Graphic(width, height, lit)
    .withCrop(Rectangle(x, y, width, height))
    .withRef(width / 2, height / 2);
const wall = Graphic(1, 1, Material.Lit(color, { ...maps, fillType: FillType.Tile })).withCrop(Rectangle(0, 0, 64, 64));
const shield = part(64, 0, 48, 48);
const torch = part(112, 0, 16, 32);
const rune = part(112, 32, 16, 16);

const FIRE = RGBA(1, 0.58, 0.26);
const WISP = RGBA(0.45, 0.8, 1);
const halo = (tint: RGBA, radius: number) =>
  Shape.Circle(Point.zero, radius, Fill.RadialGradient(Point.zero, tint, Point(radius, 0), RGBA.Zero));

export default defineGame({
  name: 'lights',
  config: { width: 624, height: 384, magnification: 3 },
  assets: [color, ...Object.values(maps)],

  present({ viewport, time: { running }, input }) {
    const { center } = viewport;
    const flames = [-68, 68].map((x) => center.add({ x, y: -18 }));
    const flicker = (seed: number) => 2.1 + 0.16 * Math.sin(11 * running + seed) + 0.1 * Math.sin(23 * running - seed);
    const wander = center.add({ x: 46 * Math.cos(0.8 * running), y: 14 + 26 * Math.sin(1.3 * running) });
    const wisp = input.pointers[0]?.position ?? wander;

    const room = Layer(
      wall.withSize(viewport.width, viewport.height),
      [-68, 0, 68].map((x) => rune.moveTo(center).moveBy(x, 44)),
      shield.moveTo(center).moveBy(0, -10),
      flames.map((flame, side) => torch.moveTo(flame.x, flame.y + 8).flipHorizontal(side > 0)),
    ).addLights(
      Light.Ambient(RGBA(0.1, 0.1, 0.17)),
      ...flames.map((at) =>
        Light.Point(at, {
          color: FIRE,
          intensity: flicker(at.x),
          height: 16,
          falloff: Falloff.SmoothQuadratic({ far: 90 }),
        }),
      ),
      Light.Point(wisp, { color: WISP, intensity: 1.6, height: 14, falloff: Falloff.SmoothQuadratic({ far: 70 }) }),
      Light.Spot(Point(center.x, -30), Math.PI / 2 + 0.3 * Math.sin(0.5 * running), {
        color: RGBA(0.75, 0.8, 1),
        angle: 0.6,
        height: 50,
        falloff: Falloff.SmoothLinear({ far: 220 }),
      }),
    );
    const glows = Group(
      flames.map((flame) => halo(FIRE.withAlpha(0.3), 13).moveTo(flame)),
      [halo(WISP.withAlpha(0.7), 7), halo(RGBA.White, 2.5)].map((glow) => glow.moveTo(wisp)),
    );
    return [room, glows.withBlend(Blend.Add)];
  },
});
