// Small maps, as Tiled saves them in JSON.
import { Format } from 'game-canvas/formats';
import { picture } from '../render/stage.js';
import { load } from './files.js';

/** A map of one-pixel tiles: 1 is red, 2 green and 3 blue. */
export const dots = (layers, { tileset, ...more } = {}, files = {}) =>
  load(Format.tiled, 'dots.json', {
    'dots.png': picture('RGB'),
    'dots.json': {
      ...{ type: 'map', orientation: 'orthogonal', width: 4, height: 1, tilewidth: 1, tileheight: 1, layers },
      tilesets: [{ firstgid: 1, image: 'dots.png', tilewidth: 1, tileheight: 1, ...tileset }],
      ...more,
    },
    ...files,
  });

export const row = (name, data, more) => ({ type: 'tilelayer', name, width: data.length, height: 1, data, ...more });
