// Version 3 of BMFont's binary form: "BMF", the version, then blocks of a type (1 byte), a size (4) and the contents.
// All numbers are little-endian.
import { times } from '../../math/times.js';
import { decodeAs } from '../files/encoding.js';
import { Fields, invalid } from '../files/fields.js';
import { MAX_FILES, MAX_KERNINGS, MAX_TILES } from '../files/limits.js';
import type { BMFontDocument } from './bmfont-document.js';
import { charsetName, encodingOf } from './charsets.js';

const BLOCKS = ['', 'info', 'common', 'pages', 'chars', 'kernings'];

/** The fields of a record in order, each with its size in bytes. A negative size is a signed number. */
type Layout = Readonly<Record<string, 1 | 2 | -2 | -4>>;

const INFO: Layout = { size: -2, bits: 1, charset: 1 };
const COMMON: Layout = { lineHeight: 2, base: 2, scaleW: 2, scaleH: 2, pages: 2, bits: 1, alphaChnl: 1 };
const CHAR: Layout = { id: -4, x: 2, y: 2, width: 2, height: 2, xoffset: -2, yoffset: -2, xadvance: -2, page: 1, chnl: 1 }; // prettier-ignore
const KERNING: Layout = { first: -4, second: -4, amount: -2 };

// The description of the format numbers bits from the top, and some tools take it to mean from the bottom.
const UNICODE = 0x40 | 0x02;
const PACKED = 0x01 | 0x80;

const sizeOf = (layout: Layout) => Object.values(layout).reduce((sum, size) => sum + Math.abs(size), 0);

function readRecord(block: Uint8Array, start: number, layout: Layout): Record<string, number> {
  const record: Record<string, number> = {};
  let at = start;
  for (const name of Object.keys(layout)) {
    const size = Math.abs(layout[name]);
    const value = block.subarray(at, (at += size)).reduceRight((sum, byte) => sum * 256 + byte, 0);
    const unused = 32 - 8 * size;
    record[name] = layout[name] < 0 ? (value << unused) >> unused : value;
  }
  return record;
}

function readBlocks(bytes: Uint8Array, file: string, warn: (place: Fields, cause: string) => void) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const blocks = new Map<string, Uint8Array>();
  for (let at = 4; at < bytes.length;) {
    let end = at + 5 > bytes.length ? Infinity : at + 5 + view.getUint32(at + 1, true);
    // The info block ends with the zero after a name. SharpFNT counts the type of the next block too.
    if (BLOCKS[bytes[at]] === 'info' && bytes[end - 2] === 0 && BLOCKS[bytes[end - 1]] === 'common') end--;
    if (end > bytes.length) throw invalid(file, `byte ${at}`, 'the file ends inside this block. Export it again.');
    if (BLOCKS[bytes[at]]) blocks.set(BLOCKS[bytes[at]], bytes.subarray(at + 5, end));
    else warn(new Fields(file, {}, `byte ${at}`), `the block of type ${bytes[at]} is not known, and is ignored.`);
    at = end;
  }
  return blocks;
}

export const isBinary = (bytes: Uint8Array): boolean => String.fromCharCode(...bytes.subarray(0, 3)) === 'BMF';

export function fromBinary(
  bytes: Uint8Array,
  file: string,
  warn: (place: Fields, cause: string) => void,
): BMFontDocument {
  if (bytes[3] !== 3) {
    throw invalid(file, '', 'it is a binary BMFont file, but not of version 3. Export it again, or as text.');
  }
  const blocks = readBlocks(bytes, file, warn);

  function header(name: string, layout: Layout): Record<string, number> {
    const block = blocks.get(name);
    if (block && block.length >= sizeOf(layout)) return readRecord(block, 0, layout);
    throw invalid(file, '', `its "${name}" block is missing or cut short. Export it again.`);
  }

  function records(name: string, layout: Layout, limit: number): Fields[] {
    const block = blocks.get(name) ?? new Uint8Array();
    const size = sizeOf(layout);
    if (block.length % size !== 0) throw invalid(file, name, 'the block ends inside a record. Export it again.');
    if (block.length > limit * size) throw invalid(file, name, `there are more than the limit of ${limit}.`);
    return times(block.length / size, (i) => new Fields(file, readRecord(block, i * size, layout), `${name}[${i}]`));
  }

  const info = header('info', INFO);
  const common = header('common', COMMON);
  const charset = charsetName(info.charset);
  const names = blocks.get('pages') ?? new Uint8Array();
  const text = decodeAs('utf-8', names) ?? decodeAs(encodingOf(charset) ?? 'windows-1252', names) ?? '';
  return {
    info: new Fields(file, { ...info, charset, unicode: (info.bits & UNICODE) !== 0 }, 'info'),
    common: new Fields(file, { ...common, packed: (common.bits & PACKED) !== 0 }, 'common'),
    distanceField: undefined,
    // Each name ends with a zero. One past the limit is enough to be refused.
    pages: text
      .split('\0', MAX_FILES + 1)
      .flatMap((name, id) => (name ? new Fields(file, { id, file: name }, `pages[${id}]`) : [])),
    chars: records('chars', CHAR, MAX_TILES),
    kernings: records('kernings', KERNING, MAX_KERNINGS),
  };
}
