import type { Picture } from '../../core/asset.js';
import type { Rectangle } from '../../math/rectangle.js';
import type { RGBA } from '../../math/rgba.js';
import type { Point, Vector2 } from '../../math/vector2.js';
import type { Blend } from '../../scene/painter.js';
import type { Affine } from './affine.js';
import type { Cells } from './cells.js';

/** A custom property. A file is its path from the map, an object reference its id, a class a record, and an unset colour `RGBA.Zero`. */
export type TiledValue = string | number | boolean | RGBA | TiledProperties | readonly TiledValue[];

/** Custom properties by name. */
export interface TiledProperties {
  readonly [name: string]: TiledValue | undefined;
}

/** What the artist can attach to anything in a map. */
export interface TiledData {
  /** "Class" in Tiled, and "Type" before version 1.9. Empty if there is none. */
  readonly className: string;
  readonly properties: TiledProperties;
}

/** A tile of a tileset. */
export interface TiledTile extends TiledData {
  /** Its number within the tileset. */
  readonly id: number;
  readonly tileset: TiledTileset;
  readonly picture: Picture;
  /** Its place in its picture. */
  readonly crop: Rectangle;
  /** What was drawn in the Tile Collision Editor, measured from the tile's top left. */
  readonly shapes: readonly TiledObject[];
  /** Empty for a still tile. Durations are in seconds. */
  readonly animation: readonly { readonly tile: TiledTile; readonly duration: number }[];
}

/** A sheet of tiles, or a collection of images. */
export interface TiledTileset extends TiledData {
  readonly name: string;
  /** By id. A collection may have gaps. */
  readonly tiles: ReadonlyMap<number, TiledTile>;
  /** @internal */
  readonly offset: Vector2;
  /** @internal Where a tile object is held, as a share of its size, if the tileset says. */
  readonly alignment?: Vector2;
  /** @internal Whether tiles are drawn at the size of the map's cells. */
  readonly fitsGrid: boolean;
  /** @internal Whether a resized tile keeps its proportions. */
  readonly keepsAspect: boolean;
}

/** A tile as it was put down. The diagonal flip comes first. On a hexagonal map it means a turn of 60° instead. */
export interface PlacedTile {
  readonly tile: TiledTile;
  readonly flipX: boolean;
  readonly flipY: boolean;
  readonly flipDiagonal: boolean;
  /** Only on hexagonal maps. */
  readonly turn120: boolean;
  /** @internal From the tile's pixels to those of its cell's box, or of an object's layer. */
  readonly transform: Affine;
}

/** A filled cell of a tile layer. */
export interface TiledCell extends PlacedTile {
  readonly column: number;
  readonly row: number;
  /** The cell's box in map pixels, with the layer's offset. */
  readonly bounds: Rectangle;
}

/** An object, with its template applied. Places are where Tiled draws it: in map pixels, with the layer's offset. */
export interface TiledObject extends TiledData {
  readonly id: number;
  readonly name: string;
  readonly shape: 'rectangle' | 'ellipse' | 'capsule' | 'point' | 'polygon' | 'polyline' | 'tile' | 'text';
  /** What it turns about: the top left of a rectangle, and by default the bottom left of a tile. */
  readonly position: Point;
  readonly width: number;
  readonly height: number;
  /** Radians clockwise. */
  readonly rotation: number;
  readonly visible: boolean;
  readonly opacity: number;
  /** Its outline, already turned. A curve is a many-sided polygon, and a point is one point. */
  readonly points: readonly Point[];
  /** The upright box around `points`. */
  readonly bounds: Rectangle;
  /** What a tile object shows. */
  readonly placed?: PlacedTile;
  /** What a text object says. */
  readonly text?: TiledText;
}

/** The words and style of a text object. */
export interface TiledText {
  readonly text: string;
  readonly fontFamily: string;
  readonly fontSize: number;
  readonly color: RGBA;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underline?: boolean;
  readonly strikeout?: boolean;
  readonly kerning?: boolean;
  readonly wrap: boolean;
  readonly align: 'left' | 'center' | 'right' | 'justify';
  readonly verticalAlign: 'top' | 'center' | 'bottom';
}

/** What every layer has. Offset, opacity, tint and parallax include those of the groups around it. */
export interface TiledLayerBase extends TiledData {
  readonly id: number;
  readonly name: string;
  /** Its own setting. A hidden group also hides what it holds. */
  readonly visible: boolean;
  readonly offset: Vector2;
  readonly opacity: number;
  readonly tint: RGBA;
  readonly parallax: Vector2;
  /** @internal Absent for the normal mode. */
  readonly blend?: Blend;
}

/** A grid of tiles. Read it with the map's `tileAt` and `tiles`. */
export interface TiledTileLayer extends TiledLayerBase {
  readonly type: 'tiles';
  /** @internal */
  readonly cells: Cells;
}

/** Objects, in the order in which they are drawn. */
export interface TiledObjectLayer extends TiledLayerBase {
  readonly type: 'objects';
  readonly objects: readonly TiledObject[];
}

/** One image, which may repeat without end. */
export interface TiledImageLayer extends TiledLayerBase {
  readonly type: 'image';
  readonly repeatX: boolean;
  readonly repeatY: boolean;
  readonly picture?: Picture;
}

/** Layers in a folder, bottom first. */
export interface TiledGroupLayer extends TiledLayerBase {
  readonly type: 'group';
  readonly layers: readonly TiledLayer[];
}

/** Any layer, told apart by `type`. */
export type TiledLayer = TiledTileLayer | TiledObjectLayer | TiledImageLayer | TiledGroupLayer;
