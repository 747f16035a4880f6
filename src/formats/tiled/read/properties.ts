import { RGBA } from '../../../math/rgba.js';
import { Fields, isRecord, show } from '../../files/fields.js';
import type { FormatFile } from '../../files/format-file.js';
import type { TiledData, TiledProperties, TiledValue } from '../model.js';

const COLOR = /^#?([\da-f]{2})?([\da-f]{6})$/i;

/** Tiled writes alpha first, and sometimes no `#`. */
export function readColor(fields: Fields, name: string): RGBA | undefined {
  const text = fields.string(name, '');
  if (!text) return undefined;
  const [, alpha = '', rgb] = COLOR.exec(text) ?? fields.expected(name, 'a colour such as "#ff8800"');
  return RGBA.fromHex(rgb + alpha);
}

/** An object of bare values. One that `types` does not name is what it looks like. */
export function readMembers(fields: Fields, file: FormatFile, types?: Fields): TiledProperties {
  const read = (name: string, value: unknown): TiledValue => {
    if (Array.isArray(value)) return fields.list(name).map((item) => readValue(item, file));
    if (isRecord(value)) return readMembers(fields.child(name), file);
    if (types && Object.hasOwn(types.values, name)) {
      return readValue(new Fields(fields.file, { type: types.values[name], value }, `${fields.place}.${name}`), file);
    }
    return typeof value === 'string' && /^#[\da-f]{8}$/i.test(value) ? readColor(fields, name)! : (value as TiledValue);
  };
  const members = Object.entries(fields.values).filter(([, value]) => value !== null);
  return Object.fromEntries(members.map(([name, value]) => [name, read(name, value)]));
}

function readValue(property: Fields, file: FormatFile): TiledValue {
  const type = property.string('type', 'string');
  switch (type) {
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
      return file.resolve(property.string('value', ''));
    case 'list':
      return property.list('value', 'item').map((item) => readValue(item, file));
    case 'class':
      if (property.tag) return readProperties(property, file);
      return property.has('value') ? readMembers(property.child('value'), file) : {};
    default:
      if (type !== 'string') file.warn(property, `the type ${show(type)} is not known, so the value is left as it is.`);
      // XML keeps text of several lines inside the element.
      return (property.values.value ?? property.text) as TiledValue;
  }
}

function readProperties(owner: Fields, file: FormatFile): TiledProperties {
  // Before version 1.2, JSON held one object of values and another of their types.
  if (isRecord(owner.values.properties)) {
    const types = isRecord(owner.values.propertytypes) ? owner.child('propertytypes') : undefined;
    return readMembers(owner.child('properties'), file, types);
  }
  const list = owner.tag ? (owner.optional('properties')?.list('property') ?? []) : owner.list('properties');
  return Object.fromEntries(list.map((property) => [property.string('name'), readValue(property, file)]));
}

/** For a map, a layer or a tileset, whose `type` means something else. */
export const readData = (fields: Fields, file: FormatFile): TiledData => ({
  className: fields.string('class', ''),
  properties: readProperties(fields, file),
});

/** For a tile or an object, whose class is saved as `type` by every version but 1.9. */
export const readTypedData = (fields: Fields, file: FormatFile): TiledData => ({
  className: fields.string('class', '') || fields.string('type', ''),
  properties: readProperties(fields, file),
});
