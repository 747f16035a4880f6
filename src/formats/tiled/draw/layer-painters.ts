import { Rectangle } from '../../../math/rectangle.js';
import { REPEAT, type Painter } from '../../../scene/painter.js';
import { materialFor, type MaterialMaker } from '../../materials.js';
import type {
  PlacedTile,
  TiledImageLayer,
  TiledLayer,
  TiledObject,
  TiledObjectLayer,
  TiledTileLayer,
} from '../model.js';
import type { TiledMap } from '../tiled-map.js';
import { bucketed } from './buckets.js';
import { drawing } from './drawing.js';
import { Stamp } from './stamp.js';

export interface LayerStyle {
  readonly material: MaterialMaker;
  readonly objects?: ((object: TiledObject) => boolean) | undefined;
}

/** Draws what can be seen of a layer, in map pixels. */
export type LayerPainter = (painter: Painter, style: LayerStyle) => void;

/** Remembers what `make` gives for each key. Maps that differ by a few tiles share most keys, and so the work. */
function cached<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new WeakMap<Key, Value>();
  return (key) => made.get(key) ?? made.set(key, make(key)).get(key)!;
}

const stampsOf = /* @__PURE__ */ cached((palette: readonly PlacedTile[]) => {
  const stamps = palette.map((placed) => new Stamp(placed));
  return { stamps, reach: stamps.reduce((all, { box }) => all.union(box), Rectangle.zero) };
});

function tilePainter({ cells, offset }: TiledTileLayer, { grid, palette }: TiledMap): LayerPainter {
  const { stamps, reach } = stampsOf(palette);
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

const objectPainterOf = /* @__PURE__ */ cached(objectPainter);

/** The painter of a layer of `map`. */
export function painterOf(layer: Exclude<TiledLayer, { type: 'group' }>, map: TiledMap): LayerPainter {
  if (layer.type === 'tiles') return tilePainter(layer, map);
  return layer.type === 'objects' ? objectPainterOf(layer) : imagePainter(layer);
}
