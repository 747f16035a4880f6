// `Format`. Each member takes an address, and gives an asset that also loads the files it refers to.
import type { Asset, AssetSource } from '../../core/asset.js';
import { otherKind } from '../files/other-kinds.js';
import { parseXml as xml } from '../files/xml.js';
import type { SpriteSheet } from '../sheets/sprite-sheet.js';
import { unzstd as zstd } from '../tiled/read/zstd.js';
import type { TiledMap } from '../tiled/tiled-map.js';
import type { FontInfo } from '../../text/bitmap/font-info.js';
import { blendMode } from './blend-modes.js';
import * as readers from './readers.js';

/** A map saved by Tiled as XML or JSON, with its tilesets, templates and images. `TileMap` draws it. */
export const tiled = (source: AssetSource): Asset<TiledMap> =>
  readers.tiled(source, { xml, zstd, blendMode, otherKind });

/** The same without the code for XML and zstd, for JSON maps that are fetched as the game runs. */
export const tiledJson = (source: AssetSource): Asset<TiledMap> => readers.tiled(source, { blendMode, otherKind });

/** The JSON of Aseprite's Export Sprite Sheet, as a hash or an array, with its image. `SheetSprite` draws it. */
export const aseprite = (source: AssetSource): Asset<SpriteSheet> => readers.aseprite(source, { otherKind });

/** An atlas as TexturePacker's JSON or Starling's XML, with its images and any further sheets. `SheetSprite` draws it. */
export const atlas = (source: AssetSource): Asset<SpriteSheet> => readers.atlas(source, { xml, otherKind });

/**
 * A BMFont file (text, XML, JSON or binary) with its pages, or the JSON of Indigo's font-sheet tool with the PNG of the
 * same name. `Text` draws with it.
 */
export const bitmapFont = (source: AssetSource): Asset<FontInfo> => readers.bitmapFont(source, { xml, otherKind });
