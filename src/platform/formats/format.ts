// `Format`: the readers, with the steps that need a browser handed in.
import type { Asset, AssetSource } from '../../core/asset.js';
import { readFont } from '../../formats/bitmap-font/read-font.js';
import { formatAsset } from '../../formats/files/format-file.js';
import { readMap } from '../../formats/tiled/read/map.js';
import type { TiledMap } from '../../formats/tiled/tiled-map.js';
import type { FontInfo } from '../../text/bitmap/font-info.js';
import { backgroundOf } from './background.js';
import { removeColor } from './remove-color.js';

export * from '../../formats/format.js';

/** A map saved by Tiled as XML or JSON, with its tilesets, templates and images. `TileMap` draws it. */
export const tiled = (source: AssetSource): Asset<TiledMap> =>
  formatAsset(source, (file) => readMap(file, removeColor));

/**
 * A BMFont file (text, XML or JSON) with its pages, or the JSON of Indigo's font-sheet tool with the PNG of the same
 * name. `Text` draws with it.
 */
export const bitmapFont = (source: AssetSource): Asset<FontInfo> =>
  formatAsset(source, (file) => readFont(file, backgroundOf));
