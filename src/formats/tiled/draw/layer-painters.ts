import { Rectangle } from '../../../math/rectangle.js';
import { REPEAT, type Painter } from '../../../scene/painter.js';
import { materialFor, type MaterialMaker } from '../../materials.js';
import type { TiledImageLayer, TiledLayer, TiledObject, TiledObjectLayer, TiledTileLayer } from '../model.js';
import { flatten, type TiledMap } from '../tiled-map.js';
import { bucketed } from './buckets.js';
import { drawing } from './drawing.js';
import { Stamp } from './stamp.js';

export interface LayerStyle {
  readonly material: MaterialMaker;
  readonly objects?: ((object: TiledObject) => boolean) | undefined;
}

/** Draws what can be seen of a layer, in map pixels. */
export type LayerPainter = (painter: Painter, style: LayerStyle) => void;

function tilePainter(
  { cells, offset }: TiledTileLayer,
  { grid }: TiledMap,
  stamps: Stamp[],
  reach: Rectangle,
): LayerPainter {
  return (painter, { material }) => {
    // A cell counts if the largest tile of the map would reach the view from there.
    const { x, y, width, height } = painter.visible().moveBy(-offset.x, -offset.y);
    const area = Rectangle(x - reach.right, y - reach.bottom, width + reach.width, height + reach.height);
    grid.scan(area, cells.range, (column, row, left, top) => {
      const index = cells.get(column, row);
      if (index !== 0) stamps[index].paint(painter, left + offset.x, top + offset.y, material);
    });
  };
}

function objectPainter(layer: TiledObjectLayer): LayerPainter {
  const shown = layer.objects.filter(({ placed, visible }) => placed && visible);
  const stamps = shown.map(({ placed }) => new Stamp(placed!));
  const search = bucketed(stamps.map(({ box }) => box));
  return (painter, { material, objects }) => {
    for (const index of search(painter.visible())) {
      const object = shown[index];
      if (objects && !objects(object)) continue;
      if (object.opacity === 1) stamps[index].paint(painter, 0, 0, material);
      else painter.draw(drawing((faded) => stamps[index].paint(faded, 0, 0, material)).withAlpha(object.opacity));
    }
  };
}

/** Where whole copies of an image start, and how far they run, to cover `from` to `to`. */
function repeated(origin: number, size: number, from: number, to: number): [number, number] {
  const start = origin + Math.floor((from - origin) / size) * size;
  return [start, Math.ceil((to - start) / size) * size];
}

function imagePainter({ picture, offset, repeatX, repeatY }: TiledImageLayer): LayerPainter {
  return (painter, { material }) => {
    if (!picture) return;
    if (repeatX || repeatY) painter.followView?.();
    const view = painter.visible();
    const crop = Rectangle(0, 0, picture.width, picture.height);
    const [x, width] = repeatX ? repeated(offset.x, crop.width, view.x, view.right) : [offset.x, crop.width];
    const [y, height] = repeatY ? repeated(offset.y, crop.height, view.y, view.bottom) : [offset.y, crop.height];
    materialFor(picture, material).paint(painter, {
      x,
      y,
      width,
      height,
      crop,
      flags: repeatX || repeatY ? REPEAT : 0,
    });
  };
}

const prepared = /* @__PURE__ */ new WeakMap<TiledMap, Map<TiledLayer, LayerPainter>>();

/** The painter of each layer that is not a group, made when the map is first drawn. */
export function paintersOf(map: TiledMap): Map<TiledLayer, LayerPainter> {
  if (!prepared.has(map)) {
    const stamps = map.palette.map((placed) => new Stamp(placed));
    const reach = stamps.reduce((all, { box }) => all.union(box), Rectangle.zero);
    const painters = new Map<TiledLayer, LayerPainter>();
    for (const layer of flatten(map.layers)) {
      if (layer.type === 'tiles') painters.set(layer, tilePainter(layer, map, stamps, reach));
      if (layer.type === 'objects') painters.set(layer, objectPainter(layer));
      if (layer.type === 'image') painters.set(layer, imagePainter(layer));
    }
    prepared.set(map, painters);
  }
  return prepared.get(map)!;
}
