import { cornersOf } from '../../../math/polygon.js';
import type { Rectangle } from '../../../math/rectangle.js';
import { Point } from '../../../math/vector2.js';
import { Collider } from '../../../physics/2d/collider.js';
import type { ColliderOptions } from '../../../physics/2d/options.js';
import { ColliderShape } from '../../../physics/2d/shapes/shape.js';
import type { World } from '../../../physics/2d/index.js';
import { apply } from '../affine.js';
import type { TiledCell, TiledObject, TiledTile } from '../model.js';
import type { TiledMap } from '../tiled-map.js';
import { mergePolygons, signedArea } from './merge.js';
import { lineThrough } from './object-colliders.js';

/** The options of a collider, which is static unless they say otherwise. */
export interface TileColliderOptions extends ColliderOptions {
  /** The default is the layer's name. */
  readonly tag?: string;
  /** Uses only the cells that pass, to give one-way platforms or spikes colliders of their own. */
  readonly where?: (cell: TiledCell) => boolean;
  /** Whether a tile with no collision shapes fills its cell, or is left out. The default is true. */
  readonly fill?: boolean;
}

/** A shape drawn by hand often misses the tile's edge by a little, which would leave a crack between neighbours. */
const SNAP = 0.5;

const snapped = (value: number, size: number) => [0, size].find((edge) => Math.abs(value - edge) <= SNAP) ?? value;

const pointsOf = ({ points }: TiledObject, { crop }: TiledTile) =>
  points.map(({ x, y }) => Point(snapped(x, crop.width), snapped(y, crop.height)));

/** Most of a large map is rows of whole cells. Joining those first leaves little to merge. */
function addToRuns(runs: Rectangle[], box: Rectangle): void {
  const last = runs.at(-1);
  if (last?.y === box.y && last.right === box.x) runs[runs.length - 1] = last.union(box);
  else runs.push(box);
}

/** Whether an outline is the outside of a solid, and never touches itself. */
const isSimple = (outline: readonly Point[]) =>
  signedArea(outline) > 0 && new Set(outline.map(({ x, y }) => `${x},${y}`)).size === outline.length;

/**
 * Colliders for a tile layer, from the shapes in Tiled's Tile Collision Editor. Tiles that touch become one outline,
 * so there are no seams to snag on.
 */
export function tileColliders(map: TiledMap, layer: string, options: TileColliderOptions = {}): Collider[] {
  const { tag = layer, where = () => true, fill = true, type = 'static', ...rest } = options;
  const polygons: Point[][] = [];
  const runs: Rectangle[] = [];
  const lines: ColliderShape[] = [];
  for (const cell of map.tiles(layer).filter(where)) {
    const { tile, transform, bounds } = cell;
    if (fill && tile.shapes.length === 0) {
      if (map.orientation === 'orthogonal' && !map.skew) addToRuns(runs, bounds);
      else polygons.push(map.grid.outline.map((point) => point.add(bounds)));
    }
    for (const shape of tile.shapes) {
      const points = pointsOf(shape, tile).map((point) => apply(transform, point).add(bounds));
      if (shape.shape === 'polyline') lines.push(...lineThrough(points));
      else if (shape.shape !== 'text' && signedArea(points) !== 0) polygons.push(points);
    }
  }

  for (const run of runs) polygons.push(cornersOf(run));
  const outlines = mergePolygons(polygons);
  // Ground is only its outline. What a body may enter needs an inside, and so does what moves.
  const hollow = type === 'static' && !rest.sensor && !rest.fluid && !rest.oneWay;
  const bodies = hollow
    ? outlines.map((outline) => ColliderShape.Chain(outline, { loop: true }))
    : outlines.every(isSimple)
      ? outlines.map((outline) => ColliderShape.Outline(outline))
      : [polygons.map((polygon) => ColliderShape.Outline(polygon))];
  return [...bodies, ...lines].map((shapes) => Collider(tag, shapes, { ...rest, type }));
}

const likenessOf = ({ position, blueprint }: Collider) => JSON.stringify([position, blueprint]);

/**
 * Makes the colliders that have the layer's tag follow a map whose tiles were changed. Give it the options that made
 * them. An outline that is still the same stays in the world, with its id and its contacts.
 */
export function updateTileColliders(
  world: World,
  map: TiledMap,
  layer: string,
  options: TileColliderOptions = {},
): World {
  const stale = world.findByTag(options.tag ?? layer);
  const byLikeness = new Map(stale.map((collider) => [likenessOf(collider), collider.id]));
  const gone = new Set(stale.map(({ id }) => id));
  const added = tileColliders(map, layer, options).filter((each) => !gone.delete(byLikeness.get(likenessOf(each))!));
  return gone.size + added.length > 0 ? world.removeWhere(({ id }) => gone.has(id)).addColliders(added) : world;
}
