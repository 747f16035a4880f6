/**
 * A Tiled map
 *
 * One line loads a map with its tileset and images, and one draws it: animated tiles, repeating backdrops, parallax
 * and all. Move the pointer across it to look around.
 */
import { Camera, Layer, Point, RGBA, clamp, defineGame, lerp } from 'game-canvas';
import { Format, TileMap } from 'game-canvas/formats';

const meadow = Format.tiled(new URL('./assets/meadow/meadow.tmx', import.meta.url));

export default defineGame({
  name: 'tile-map',
  config: { width: 576, height: 320, magnification: 2, clearColor: RGBA.fromHex('#bfe6fa') },
  assets: [meadow],

  // Both run from 0 at the map's left end to 1 at its right.
  initialModel: () => ({ along: 0, goal: 0.7 }),

  updateModel({ viewport, time }, model, event) {
    if (event.type === 'PointerMove') return { ...model, goal: clamp(event.position.x / viewport.width, 0, 1) };
    if (event.type === 'FrameTick') return { ...model, along: lerp(model.along, model.goal, 1.5 * time.delta) };
    return model;
  },

  present({ assets, viewport }, { along }) {
    const room = assets.get(meadow).bounds.width - viewport.width;
    return Layer(TileMap(meadow)).withCamera(Camera.Fixed(Point(along * room, 0)));
  },
});
