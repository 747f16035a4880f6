import { messageOf } from '../../../core/error.js';
import { show, type Fields } from '../../files/fields.js';
import type { FormatFile } from '../../files/format-file.js';
import { decompress } from './decompress.js';

export const MAX_GID = 2 ** 32 - 1;

function fromList(items: readonly unknown[], place: Fields): number[] {
  return items.map((item, index) => {
    const gid = typeof item === 'string' && item.trim() ? Number(item) : item;
    if (typeof gid === 'number' && gid >>> 0 === gid) return gid;
    return place.fail(`entry ${index + 1} of the tile data is ${show(item)}, but must be a tile number.`);
  });
}

async function fromBase64(
  text: string,
  format: Fields,
  place: Fields,
  count: number,
  file: FormatFile,
): Promise<Uint32Array> {
  const method = format.choice('compression', ['', 'zlib', 'gzip', 'zstd'], '');
  let binary: string;
  try {
    binary = atob(text);
  } catch {
    place.fail('the tile data is not base64. Save the map again.');
  }
  let bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  if (method) {
    const decoder = method === 'zstd' ? file.part('zstd') : method;
    bytes = await decompress(bytes, decoder, count * 4).catch((error: unknown) =>
      place.fail(`the ${method} tile data is damaged (${messageOf(error) || 'unreadable'}). Save the map again.`),
    );
  }
  if (bytes.length % 4 !== 0) place.fail('the tile data ends in the middle of a tile. Save the map again.');
  // The data is little-endian, as is every machine that runs a browser.
  return new Uint32Array(bytes.buffer, 0, bytes.length / 4);
}

/** The `count` global tile ids in `place`, a layer's data or a chunk. `format` names the encoding and compression. */
export async function readGids(
  place: Fields,
  format: Fields,
  count: number,
  file: FormatFile,
): Promise<ArrayLike<number>> {
  const encoding = format.choice('encoding', ['', 'csv', 'base64'], '');
  let gids: ArrayLike<number>;
  if (encoding === 'base64')
    gids = await fromBase64(place.tag ? place.text : place.string('data'), format, place, count, file);
  else if (!place.tag) gids = fromList(place.array('data'), place);
  else if (encoding === 'csv')
    gids = fromList(
      place.text
        .trim()
        .replace(/,$/, '')
        .split(',', count + 1),
      place,
    );
  else gids = place.list('tile').map((tile) => tile.integer('gid', 0, 0, MAX_GID));

  if (gids.length !== count) {
    const held = gids.length > count ? 'more' : gids.length;
    place.fail(`its size calls for ${count} tiles, but the data holds ${held}. Save the map again.`);
  }
  return gids;
}
