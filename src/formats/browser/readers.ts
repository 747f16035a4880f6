// The members of `Format`, each with only the parts that it is handed. The build calls these in their place, for a file
// whose needs it has seen, so that a game of JSON files carries no XML parser.
import type { Asset, AssetFile, AssetSource } from '../../core/asset.js';
import { readFont } from '../bitmap-font/read-font.js';
import type { Listener } from '../files/format-file.js';
import type { Parts } from '../files/parts.js';
import { readAsset, type Reading } from '../files/read-asset.js';
import { readAseprite } from '../sheets/aseprite.js';
import { readAtlas } from '../sheets/atlas.js';
import type { SpriteSheet } from '../sheets/sprite-sheet.js';
import { readMap } from '../tiled/read/map.js';
import type { TiledMap } from '../tiled/tiled-map.js';
import type { FontInfo } from '../../text/bitmap/font-info.js';
import { backgroundOf } from './background.js';
import { removeColor } from './remove-color.js';

/** The build hands over a file with a listener of its own. */
export type ListenedFile = AssetFile & { readonly listener?: Listener };

const asset = <Value>(reading: Reading<Value>): Asset<Value> => ({
  source: reading.source,
  load: (file: ListenedFile) => readAsset(reading, file, file.listener ?? console),
});

export const tiled = (source: AssetSource, parts: Parts): Asset<TiledMap> =>
  asset({ reader: 'map', source, parts, read: (file) => readMap(file, removeColor) });

export const aseprite = (source: AssetSource, parts: Parts): Asset<SpriteSheet> =>
  asset({ reader: 'aseprite', source, parts, read: readAseprite });

export const atlas = (source: AssetSource, parts: Parts): Asset<SpriteSheet> =>
  asset({ reader: 'atlas', source, parts, read: readAtlas });

export const bitmapFont = (source: AssetSource, parts: Parts): Asset<FontInfo> =>
  asset({ reader: 'font', source, parts, read: (file) => readFont(file, backgroundOf) });
