import type { Asset } from '../../../core/asset.js';
import type { Rectangle } from '../../../math/rectangle.js';
import { Point } from '../../../math/vector2.js';
import type { SceneEnvironment } from '../../../scene/environment.js';
import { SceneNode, type Nodes } from '../../../scene/node.js';
import type { Painter } from '../../../scene/painter.js';
import { plainMaterial, type MaterialMaker } from '../../materials.js';
import type { TiledLayer, TiledObject } from '../model.js';
import type { TiledMap } from '../tiled-map.js';
import { drawing } from './drawing.js';
import { painterOf } from './layer-painters.js';

/** Which parts of a map are drawn, and how. */
export interface TileMapOptions {
  /** Draws only these layers or groups, in this order, even if they are hidden in Tiled. */
  readonly layers?: readonly string[];
  /** Draws only the tile objects that pass: to leave out a coin once it is taken, say. */
  readonly objects?: (object: TiledObject) => boolean;
  /** Makes the material for each image. The default is a plain bitmap. */
  readonly material?: MaterialMaker;
  /** Whether layers follow their parallax factors. The default is true. */
  readonly parallax?: boolean;
}

interface TileMapData extends TileMapOptions {
  readonly asset: Asset<TiledMap>;
  /** The asset's value, where that is at hand and not among the game's assets. */
  readonly map?: TiledMap;
}

/** A Tiled map, of which only the part in view costs anything. */
class TileMapNode extends SceneNode<TileMapData> {
  /** Draws only these layers or groups, in this order, so that other nodes can go between two parts of a map. */
  withLayers(...layers: string[]): this {
    return this.withData({ layers });
  }

  localBounds({ assets }: SceneEnvironment): Rectangle {
    return (this.data.map ?? assets.get(this.data.asset)).bounds;
  }

  paint(painter: Painter): void {
    const { asset, layers, objects, material = plainMaterial, parallax = true } = this.data;
    const map = this.data.map ?? painter.assets.get(asset);
    const travel = parallax ? painter.visible().center.subtract(map.parallaxOrigin) : Point.zero;

    const visible = (all: readonly TiledLayer[]) => all.filter((layer) => layer.visible);
    const nodesOf = (layer: TiledLayer): Nodes => {
      if (layer.type === 'group') return visible(layer.layers).map(nodesOf);
      const { x, y } = layer.parallax;
      if (parallax && (x !== 1 || y !== 1)) painter.followView?.();
      const paint = (inner: Painter) => painterOf(layer, map)(inner, { material, objects });
      const { blend } = layer;
      return drawing(blend ? (inner) => blend.apply(inner, () => paint(inner)) : paint)
        .moveTo(travel.scaleBy(1 - x, 1 - y))
        .withTint(layer.tint.withAlpha(layer.tint.a * layer.opacity));
    };
    painter.draw((layers?.map(map.layer) ?? visible(map.layers)).map(nodesOf));
  }
}

export type TileMap = TileMapNode;

/** Draws the asset of `Format.tiled`, or a map whose tiles were changed, as Tiled does. The map's origin is the node's. */
/* @__NO_SIDE_EFFECTS__ */
export const TileMap = (map: Asset<TiledMap> | TiledMap, options: TileMapOptions = {}): TileMap =>
  new TileMapNode(
    'load' in map
      ? { ...options, asset: map }
      : { ...options, asset: { source: map.name, load: async () => map }, map },
  );
