import { RGBA } from '../../../math/rgba.js';
import { isRecord, type Fields } from '../../files/fields.js';
import type { TiledData, TiledProperties, TiledValue } from '../model.js';

const COLOR = /^#?([\da-f]{2})?([\da-f]{6})$/i;

/** Tiled writes alpha first, and sometimes no `#`. */
export function readColor(fields: Fields, name: string): RGBA | undefined {
  const text = fields.string(name, '');
  if (!text) return undefined;
  const [, alpha = '', rgb] = COLOR.exec(text) ?? fields.expected(name, 'a colour such as "#ff8800"');
  return RGBA.fromHex(rgb + alpha);
}

/** JSON gives no types to a class's members, so each is what it looks like. */
function readMembers(fields: Fields): TiledProperties {
  const read = (name: string, value: unknown): TiledValue => {
    if (Array.isArray(value)) return fields.list(name).map(readValue);
    if (isRecord(value)) return readMembers(fields.child(name));
    return typeof value === 'string' && /^#[\da-f]{8}$/i.test(value) ? readColor(fields, name)! : (value as TiledValue);
  };
  const members = Object.entries(fields.values).filter(([, value]) => value !== null);
  return Object.fromEntries(members.map(([name, value]) => [name, read(name, value)]));
}

function readValue(property: Fields): TiledValue {
  switch (property.string('type', 'string')) {
    case 'int':
    case 'object':
      return property.integer('value', 0);
    case 'float':
      return property.number('value', 0);
    case 'bool':
      return property.boolean('value', false);
    case 'color':
      return readColor(property, 'value') ?? RGBA.Zero;
    case 'file':
      return property.string('value', '').replaceAll('\\', '/');
    case 'list':
      return property.list('value', 'item').map(readValue);
    case 'class':
      if (property.tag) return readProperties(property);
      return property.has('value') ? readMembers(property.child('value')) : {};
    default:
      // Text, or a type newer than this reader. XML keeps text of several lines inside the element.
      return (property.values.value ?? property.text) as TiledValue;
  }
}

function readProperties(owner: Fields): TiledProperties {
  // Before version 1.2, JSON held one object of bare values.
  if (isRecord(owner.values.properties)) return readMembers(owner.child('properties'));
  const list = owner.tag ? (owner.optional('properties')?.list('property') ?? []) : owner.list('properties');
  return Object.fromEntries(list.map((property) => [property.string('name'), readValue(property)]));
}

/** For a map, a layer or a tileset, whose `type` means something else. */
export const readData = (fields: Fields): TiledData => ({
  className: fields.string('class', ''),
  properties: readProperties(fields),
});

/** For a tile or an object, whose class is saved as `type` by every version but 1.9. */
export const readTypedData = (fields: Fields): TiledData => ({
  className: fields.string('class', '') || fields.string('type', ''),
  properties: readProperties(fields),
});
