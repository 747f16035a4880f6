import { boundsOfPoints } from '../../../math/bounds.js';
import { cornersOf } from '../../../math/polygon.js';
import { RGBA } from '../../../math/rgba.js';
import { times } from '../../../math/times.js';
import { Point, Vector2 } from '../../../math/vector2.js';
import { show, type Fields } from '../../files/fields.js';
import type { FormatFile } from '../../files/format-file.js';
import { apply, inTurn, moving, turning, type Affine } from '../affine.js';
import type { TiledObject, TiledText, TiledTile } from '../model.js';
import { cornersOfTile, placeTile } from '../placement.js';
import { MAX_GID } from './gids.js';
import { checkFields } from './known-fields.js';
import { readColor, readTypedData } from './properties.js';

/** An object as a file has it, with the tile that its `gid` means in that file. */
export interface SavedObject {
  readonly fields: Fields;
  readonly file: FormatFile;
  readonly tile?: TiledTile;
}

/** Where the objects of a layer lie. */
export interface ObjectSpace {
  /** From saved coordinates to map pixels. */
  readonly projection: Affine;
  readonly orientation?: string;
}

const SHAPES = ['ellipse', 'capsule', 'point', 'polygon', 'polyline', 'text'] as const;
const SIDES_PER_QUARTER = 4;

export const readGid = (fields: Fields): number => fields.integer('gid', 0, 0, MAX_GID);

const shapeOf = (fields: Fields) => SHAPES.find((name) => (fields.tag ? fields.optional(name) : fields.values[name]));

function readPoints(fields: Fields, name: string): Point[] {
  if (!fields.tag) return fields.list(name).map((point) => Point(point.number('x'), point.number('y')));
  const element = fields.child(name);
  return (element.string('points').match(/\S+/g) ?? []).map((pair) => {
    const [x, y] = pair.split(',').map(Number);
    return Number.isFinite(x + y) ? Point(x, y) : element.fail(`${show(pair)} is not a point such as "8,16".`);
  });
}

/** A box whose corners are quarters of an ellipse with these radii. */
const rounded = (width: number, height: number, radii: Vector2): Point[] =>
  cornersOf({ x: radii.x, y: radii.y, width: width - 2 * radii.x, height: height - 2 * radii.y })
    .flatMap((center, corner) =>
      times(SIDES_PER_QUARTER + 1, (step) =>
        apply(turning(90 * (corner + step / SIDES_PER_QUARTER)), Point(-1, 0))
          .scaleBy(radii.x, radii.y)
          .add(center),
      ),
    )
    .filter((point, index, all) => index === 0 || !(point.equals(all[index - 1]) || point.equals(all[0])));

function outlineOf(shape: TiledObject['shape'], fields: Fields, width: number, height: number): Point[] {
  if (shape === 'polygon' || shape === 'polyline') return readPoints(fields, shape);
  if (shape === 'ellipse') return rounded(width, height, Vector2(width / 2, height / 2));
  if (shape === 'capsule') return rounded(width, height, Vector2(Math.min(width, height) / 2));
  return shape === 'point' ? [Point.zero] : cornersOf({ x: 0, y: 0, width, height });
}

function readText({ fields: owner, file }: SavedObject): TiledText {
  const fields = owner.child('text');
  checkFields('text', fields, file);
  return {
    text: fields.string('text', fields.text),
    fontFamily: fields.string('fontfamily', 'sans-serif'),
    fontSize: fields.number('pixelsize', 16),
    color: readColor(fields, 'color') ?? RGBA.Black,
    bold: fields.boolean('bold', false),
    italic: fields.boolean('italic', false),
    underline: fields.boolean('underline', false),
    strikeout: fields.boolean('strikeout', false),
    kerning: fields.boolean('kerning', true),
    wrap: fields.boolean('wrap', false),
    align: fields.choice('halign', ['left', 'center', 'right', 'justify'], 'left'),
    verticalAlign: fields.choice('valign', ['top', 'center', 'bottom'], 'top'),
  };
}

/** What the object does not say comes from its template, and its class and properties lastly from its tile. */
export function readObject(own: SavedObject, template: SavedObject | undefined, space: ObjectSpace): TiledObject {
  for (const saved of [template, own]) if (saved) checkFields('object', saved.fields, saved.file);
  const saying = (name: string) => (template && !own.fields.has(name) ? template : own);
  const number = (name: string, fallback = 0) => saying(name).fields.number(name, fallback);
  const { tile, fields: withGid } = saying('gid');
  const withShape = template && !shapeOf(own.fields) ? template : own;
  const shape = tile ? 'tile' : (shapeOf(withShape.fields) ?? 'rectangle');
  const width = number('width') || (tile?.crop.width ?? 0);
  const height = number('height') || (tile?.crop.height ?? 0);
  const degrees = number('rotation');

  const position = apply(space.projection, Point(own.fields.number('x', 0), own.fields.number('y', 0)));
  const toMap = inTurn(turning(degrees), moving(position.x, position.y));
  let placed, points;
  if (tile) {
    const held = tile.tileset.alignment ?? Vector2(space.orientation === 'isometric' ? 0.5 : 0, 1);
    const fromBottomLeft = inTurn(moving(-held.x * width, (1 - held.y) * height), toMap);
    placed = placeTile(tile, readGid(withGid), { width, height }, space.orientation === 'hexagonal', fromBottomLeft);
    points = cornersOfTile(placed);
  } else {
    // Shapes lie on the ground of an isometric map, but text stands upright, as tiles do.
    const [a, b, c, d] = space.projection;
    const transform = shape === 'text' ? toMap : inTurn([a, b, c, d, 0, 0], toMap);
    points = outlineOf(shape, withShape.fields, width, height).map((point) => apply(transform, point));
  }

  const data = [tile, template && readTypedData(template.fields, template.file), readTypedData(own.fields, own.file)];
  return {
    id: own.fields.integer('id', 0),
    name: saying('name').fields.string('name', ''),
    className: data.findLast((each) => each?.className)?.className ?? '',
    properties: data.reduce((all, each) => ({ ...all, ...each?.properties }), {}),
    shape,
    position,
    width,
    height,
    rotation: (degrees / 180) * Math.PI,
    visible: saying('visible').fields.boolean('visible', true),
    opacity: number('opacity', 1),
    points,
    bounds: boundsOfPoints(points.length > 0 ? points : [position]),
    placed,
    text: shape === 'text' ? readText(withShape) : undefined,
  };
}
