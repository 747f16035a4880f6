export type { MaterialMaker } from './materials.js';
export { SheetSprite } from './sheets/sheet-sprite.js';
export { SliceGraphic } from './sheets/slice-graphic.js';
export type { SheetCycle, SheetFrame, SheetSlice, SpriteSheet } from './sheets/sprite-sheet.js';
export { TileMap, type TileMapOptions } from './tiled/draw/tile-map.js';
export type * from './tiled/model.js';
export type { TiledMap, TiledObjectQuery } from './tiled/tiled-map.js';
