import type { Picture } from '../../../core/asset.js';
import { RGBA } from '../../../math/rgba.js';
import { clamp } from '../../../math/scalar.js';
import { Vector2 } from '../../../math/vector2.js';
import type { Fields } from '../../files/fields.js';
import type { Cells } from '../cells.js';
import type { TiledLayer, TiledLayerBase, TiledObject } from '../model.js';
import { readColor, readData } from './properties.js';

/** How the map reads what its layers hold. */
export interface LayerContents {
  cells(layer: Fields): Promise<Cells>;
  objects(list: Fields[], offset: Vector2): Promise<TiledObject[]>;
  image(layer: Fields): Promise<Picture | undefined>;
}

type Inherited = Pick<TiledLayerBase, 'offset' | 'opacity' | 'tint' | 'parallax'>;

function readBase(fields: Fields, group?: Inherited): TiledLayerBase {
  const tint = readColor(fields, 'tintcolor') ?? RGBA.White;
  const { r, g, b, a } = group?.tint ?? RGBA.White;
  const { x, y } = group?.parallax ?? Vector2.one;
  return {
    ...readData(fields),
    id: fields.integer('id', 0),
    name: fields.string('name', ''),
    visible: fields.boolean('visible', true),
    offset: Vector2(fields.number('offsetx', 0), fields.number('offsety', 0)).add(group?.offset ?? Vector2.zero),
    opacity: clamp(fields.number('opacity', 1), 0, 1) * (group?.opacity ?? 1),
    tint: RGBA(tint.r * r, tint.g * g, tint.b * b, tint.a * a),
    parallax: Vector2(fields.number('parallaxx', 1) * x, fields.number('parallaxy', 1) * y),
  };
}

function inDrawingOrder(layer: Fields): Fields[] {
  const objects = layer.list('objects', 'object');
  if (layer.string('draworder', 'topdown') === 'index') return objects;
  return objects.sort((a, b) => a.number('y', 0) - b.number('y', 0));
}

async function readLayer(fields: Fields, contents: LayerContents, group?: Inherited): Promise<TiledLayer | undefined> {
  const base = readBase(fields, group);
  switch (fields.tag || fields.string('type')) {
    case 'layer':
    case 'tilelayer':
      return { ...base, type: 'tiles', cells: await contents.cells(fields) };
    case 'objectgroup':
      return { ...base, type: 'objects', objects: await contents.objects(inDrawingOrder(fields), base.offset) };
    case 'imagelayer': {
      const [repeatX, repeatY] = ['repeatx', 'repeaty'].map((name) => fields.boolean(name, false));
      // Before version 0.15, an image layer had a position instead of an offset.
      const offset = base.offset.add(Vector2(fields.number('x', 0), fields.number('y', 0)));
      return { ...base, type: 'image', offset, repeatX, repeatY, picture: await contents.image(fields) };
    }
    case 'group':
      return { ...base, type: 'group', layers: await readLayers(fields, contents, base) };
  }
}

/** The layers of a map or a group. Kinds that are newer than this reader are left out. */
export async function readLayers(owner: Fields, contents: LayerContents, group?: Inherited): Promise<TiledLayer[]> {
  const list = owner.list('layers', 'layer', 'objectgroup', 'imagelayer', 'group');
  const layers = await Promise.all(list.map((fields) => readLayer(fields, contents, group)));
  return layers.filter((layer) => layer !== undefined);
}
