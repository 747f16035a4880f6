import type { Picture } from '../../../core/asset.js';
import { RGBA } from '../../../math/rgba.js';
import { clamp } from '../../../math/scalar.js';
import { Vector2 } from '../../../math/vector2.js';
import type { Blend } from '../../../scene/painter.js';
import { show, type Fields } from '../../files/fields.js';
import type { FormatFile } from '../../files/format-file.js';
import type { Cells } from '../cells.js';
import type { TiledLayer, TiledLayerBase, TiledObject } from '../model.js';
import { checkFields, readSetting } from './known-fields.js';
import { readColor, readData } from './properties.js';

/** How the map reads what its layers hold. */
export interface LayerContents {
  readonly file: FormatFile;
  cells(layer: Fields): Promise<Cells>;
  objects(list: Fields[], offset: Vector2): Promise<TiledObject[]>;
  image(layer: Fields): Promise<Picture | undefined>;
}

/** What a group passes on. It is `visible` only if all the groups around it are too. */
type Inherited = Pick<TiledLayerBase, 'offset' | 'opacity' | 'tint' | 'parallax' | 'blend' | 'visible'>;

function readBlend(fields: Fields, file: FormatFile): Blend | undefined {
  const mode = fields.string('mode', '') || 'normal';
  if (mode === 'normal') return undefined;
  const blend = file.part('blendMode')(mode);
  if (!blend) file.warn(fields, `the blend mode ${show(mode)} is not known, so the layer is drawn as a normal one.`);
  return blend;
}

function readBase(fields: Fields, file: FormatFile, group?: Inherited): TiledLayerBase {
  const tint = readColor(fields, 'tintcolor') ?? RGBA.White;
  const { r, g, b, a } = group?.tint ?? RGBA.White;
  const { x, y } = group?.parallax ?? Vector2.one;
  checkFields('layer', fields, file);
  return {
    ...readData(fields, file),
    id: fields.integer('id', 0),
    name: fields.string('name', ''),
    visible: fields.boolean('visible', true),
    offset: Vector2(fields.number('offsetx', 0), fields.number('offsety', 0)).add(group?.offset ?? Vector2.zero),
    opacity: clamp(fields.number('opacity', 1), 0, 1) * (group?.opacity ?? 1),
    tint: RGBA(tint.r * r, tint.g * g, tint.b * b, tint.a * a),
    parallax: Vector2(fields.number('parallaxx', 1) * x, fields.number('parallaxy', 1) * y),
    blend: readBlend(fields, file) ?? group?.blend,
  };
}

async function readObjects(layer: Fields, contents: LayerContents, offset: Vector2): Promise<TiledObject[]> {
  const order = readSetting(layer, 'draworder', ['topdown', 'index'], contents.file);
  const objects = await contents.objects(layer.list('objects', 'object'), offset);
  // By the height on screen, which on an isometric map is not the saved y.
  return order === 'index' ? objects : objects.sort((a, b) => a.position.y - b.position.y);
}

async function readLayer(fields: Fields, contents: LayerContents, group?: Inherited): Promise<TiledLayer | undefined> {
  const { file } = contents;
  const base = readBase(fields, file, group);
  const visible = base.visible && (group?.visible ?? true);
  const kind = fields.tag || fields.string('type');
  switch (kind) {
    case 'layer':
    case 'tilelayer':
      return { ...base, type: 'tiles', cells: await contents.cells(fields) };
    case 'objectgroup':
      return { ...base, type: 'objects', objects: await readObjects(fields, contents, base.offset) };
    case 'imagelayer': {
      const [repeatX, repeatY] = ['repeatx', 'repeaty'].map((name) => fields.boolean(name, false));
      // Before version 0.15, an image layer had a position instead of an offset. Some later ones write both.
      const moved = fields.has('offsetx') || fields.has('offsety');
      const offset = moved ? base.offset : base.offset.add(Vector2(fields.number('x', 0), fields.number('y', 0)));
      // A hidden image is often a sketch to trace, which stays on the artist's machine.
      const picture = await contents.image(fields).catch((error: unknown) => {
        if (visible) throw error;
        return void file.forgive(error, 'The layer is hidden, so the map is loaded without it.');
      });
      return { ...base, type: 'image', offset, repeatX, repeatY, picture };
    }
    case 'group':
      return { ...base, type: 'group', layers: await readLayers(fields, contents, { ...base, visible }) };
    default:
      file.warn(fields, `${show(kind)} is not a known kind of layer, so ${show(base.name)} is left out.`);
      return undefined;
  }
}

/** The layers of a map or a group. */
export async function readLayers(owner: Fields, contents: LayerContents, group?: Inherited): Promise<TiledLayer[]> {
  const list = owner.list('layers', 'layer', 'objectgroup', 'imagelayer', 'group');
  const layers = await Promise.all(list.map((fields) => readLayer(fields, contents, group)));
  return layers.filter((layer) => layer !== undefined);
}
