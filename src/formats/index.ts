export type { MaterialMaker } from './materials.js';
export { SheetSprite } from './sheets/sheet-sprite.js';
export { SliceGraphic } from './sheets/slice-graphic.js';
export type { SheetCycle, SheetFrame, SheetSlice, SpriteSheet } from './sheets/sprite-sheet.js';
export { objectColliders, type ObjectColliderOptions } from './tiled/colliders/object-colliders.js';
export { tileColliders, type TileColliderOptions } from './tiled/colliders/tile-colliders.js';
export { TileMap, type TileMapOptions } from './tiled/draw/tile-map.js';
export type * from './tiled/model.js';
export type { TiledMap, TiledObjectQuery } from './tiled/tiled-map.js';
