// Files that are handed over by mistake, and what to do about each.
import { decodeText } from '../../core/decode-text.js';
import { isRecord } from './fields.js';

export type Reader = 'map' | 'aseprite' | 'atlas' | 'font';

/** A pattern for the start of the file, or members that its JSON has. Then the readers that take it. */
type Kind = readonly [sign: RegExp | string[], cause: string, ...readers: Reader[]];

const MAP = 'a Tiled map. Load it with Format.tiled.';
const FONT = 'a bitmap font. Load it with Format.bitmapFont.';
const WORLD = 'a Tiled world. Load each of its maps with Format.tiled.';
const LDTK = 'an LDtk file. Turn on "Save Tiled files" in its project settings, and load the .tmx files.';
const REPACK = 'Pack it again as a JSON hash, a JSON array or Starling XML.';

const KINDS: readonly Kind[] = [
  [/^[^]{4}\xe0\xa5/, 'a native Aseprite file. Use File > Export Sprite Sheet with JSON Data, and load the JSON.'],
  [/^(.PNG|GIF8|\xff\xd8|RIFF[^]{4}WEBP)|<svg\s/, 'an image. Give the address of the file that describes it.'],
  [/^(wOF[2F]|OTTO|ttcf|\0.\0\0)/, 'an outline font. Load it with Asset.font, for TextBox or FontSheet.'],
  // eslint-disable-next-line no-control-regex
  [/^PK\x03\x04/, 'a zip archive. Unpack it, and load the files in it.'],
  [/^\s*[^\n{<]+\.\w+\s+(size|format|filter) *:/, `a libGDX or Spine atlas. ${REPACK}`],
  [/<plist\s/, `a Cocos2d property list. ${REPACK}`],
  [/<sprite\s+n=/, `TexturePacker's generic XML. ${REPACK}`],
  [/<struct type="Settings"/, 'a TexturePacker project. Publish it as a JSON hash, and load that.'],
  [/^# AngelCode/, 'the settings of BMFont. Use Options > Save bitmap font as, and load the .fnt file.'],
  [/^return {[^]*tiledversion/, "Tiled's export for Lua. Save the map as .tmx or .tmj."],
  [/<map\s/, MAP, 'map'],
  [/<TextureAtlas[\s>]/, 'an XML atlas. Load it with Format.atlas.', 'atlas'],
  [/^(BMF|\s*info )|<font>/, FONT, 'font'],
  [['layers', 'tilewidth'], MAP, 'map'],
  [
    ['frames', 'meta'],
    'a sprite sheet. Load it with Format.atlas, or Format.aseprite if it has tags.',
    'atlas',
    'aseprite',
  ],
  [['chars', 'common'], FONT, 'font'],
  [['maps'], WORLD],
  [['patterns'], WORLD],
  [['folders'], 'a Tiled project. Load its maps with Format.tiled.'],
  [['defs', 'levels'], LDTK],
  [['layerInstances'], LDTK],
  [['ogmoVersion'], 'an Ogmo file. Only the maps of Tiled are read, as .tmx or .tmj.'],
  [['skeleton', 'bones'], 'a Spine skeleton. Export its animations as frames, and pack those as a JSON hash.'],
];

const HEAD = 1024;

/** What a file that `reader` has refused really is, and what to do, if it is of a known other kind. */
export function otherKind(bytes: Uint8Array, reader: Reader): string | undefined {
  let head = String.fromCharCode(...bytes.subarray(0, HEAD));
  let json: unknown;
  try {
    const text = decodeText(bytes);
    // A binary file may pass for UTF-16.
    if (/^[\s -~]{4}/.test(text)) head = text.slice(0, HEAD);
    json = JSON.parse(text);
  } catch {
    // It is not text, or not JSON.
  }
  const kind = KINDS.find(([sign]) =>
    Array.isArray(sign) ? isRecord(json) && sign.every((name) => name in json) : !json && sign.test(head),
  );
  return kind && !kind.includes(reader) ? `it is ${kind[1]}` : undefined;
}

/** The same for an image that could not be decoded. These go by their extension, since TGA has no signature. */
export function otherImageKind(path: string): string | undefined {
  const [, extension] = /\.(tga|dds|psd|xcf|kra|ase|aseprite|tiff?|ktx2?|pvr|ccz|basis)$/i.exec(path) ?? [];
  if (!extension) return undefined;
  const kind = /^ase/i.test(extension) ? 'native Aseprite' : extension.toUpperCase();
  return `It is a ${kind} file, which browsers do not read. Export the images as PNG.`;
}
