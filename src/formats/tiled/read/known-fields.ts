// All that Tiled 1.12 and earlier write, in XML or JSON. What is listed here and read nowhere only serves the editor.
import { show, type Fields } from '../../files/fields.js';
import type { FormatFile } from '../../files/format-file.js';

const COMMON = 'id name type class properties propertytypes x y width height';
const FILE = 'version tiledversion editorsettings backgroundcolor tilewidth tileheight';
const LAYERS = 'layers layer objectgroup imagelayer group';
const IMAGE = 'image imagewidth imageheight transparentcolor';

const KNOWN = {
  map: `${FILE} ${LAYERS} orientation renderorder compressionlevel hexsidelength staggeraxis staggerindex skewx skewy
    parallaxoriginx parallaxoriginy nextlayerid nextobjectid infinite tileset tilesets`,
  layer: `${LAYERS} ${IMAGE} opacity visible locked tintcolor offsetx offsety parallaxx parallaxy mode data chunks
    encoding compression startx starty color draworder object objects repeatx repeaty`,
  tileset: `${FILE} ${IMAGE} firstgid spacing margin tilecount columns objectalignment tilerendersize fillmode grid
    tileoffset terraintypes terrains wangsets transformations tile tiles tileproperties tilepropertytypes`,
  tile: `${IMAGE} terrain probability objectgroup animation`,
  object: 'rotation opacity gid visible template ellipse capsule point polygon polyline text',
  text: 'text fontfamily pixelsize wrap color bold italic underline strikeout kerning halign valign',
};

type Kind = keyof typeof KNOWN;

const sets = /* @__PURE__ */ new Map<Kind, Set<string>>();

/** Warns of each field or element that Tiled is not known to write there. */
export function checkFields(kind: Kind, fields: Fields, file: FormatFile): void {
  const known = sets.get(kind) ?? sets.set(kind, new Set(`${COMMON} ${KNOWN[kind]}`.split(/\s+/))).get(kind)!;
  for (const name of fields.names()) {
    // Early maps name their schema.
    if (known.has(name) || /^(xmlns|xsi:)/.test(name)) continue;
    const element = fields.tag && !fields.has(name) && fields.optional(name);
    if (element) file.warn(element, `this part of the ${kind} is not known, and is left out.`, name);
    else file.warn(fields, `the ${kind} has a field ${show(name)}, which is not known and is ignored.`);
  }
}

/** One of `choices`. A value that is newer than this reader counts as the first, with a warning. */
export function readSetting<const Choice extends string>(
  fields: Fields,
  name: string,
  choices: readonly Choice[],
  file: FormatFile,
): Choice {
  const value = (fields.string(name, '') || choices[0]) as Choice;
  if (choices.includes(value)) return value;
  file.warn(fields, `"${name}" is ${show(value)}, which is not known. ${show(choices[0])} is used instead.`);
  return choices[0];
}
