// `Format`: the readers, with the one step that needs a browser handed in.
import type { Asset, AssetSource } from '../../core/asset.js';
import { formatAsset } from '../../formats/files/format-file.js';
import { readMap } from '../../formats/tiled/read/map.js';
import type { TiledMap } from '../../formats/tiled/tiled-map.js';
import { removeColor } from './remove-color.js';

export * from '../../formats/format.js';

/** A map saved by Tiled as XML or JSON, with its tilesets, templates and images. `TileMap` draws it. */
export const tiled = (source: AssetSource): Asset<TiledMap> =>
  formatAsset(source, (file) => readMap(file, removeColor));
