import type { AssetFile, AssetSource } from '../../core/asset.js';
import { invalid } from './fields.js';
import { FormatFile, codeOf, type Family, type Listener } from './format-file.js';
import type { Reader } from './other-kinds.js';
import { unpack } from './pack.js';
import type { Parts } from './parts.js';

/** What a member of `Format` is made of. */
export interface Reading<Value> {
  readonly reader: Reader;
  readonly source: AssetSource;
  readonly parts: Parts;
  read(file: FormatFile): Promise<Value>;
}

/** Reads an asset's first file, and through it the rest. `game-canvas build` inlines whatever is read. */
export async function readAsset<Value>(reading: Reading<Value>, given: AssetFile, listener: Listener): Promise<Value> {
  const pack = unpack(String(reading.source));
  const root = pack ? given.sibling(pack.own) : given;
  const family: Family = { root, pack, parts: reading.parts, listener, opened: new Map(), warned: new Set() };
  const file = new FormatFile(root.name, '', family);
  const bytes = await file.bytes();
  try {
    return await reading.read(file);
  } catch (error) {
    // A file that got as far as naming another is of the right kind.
    const isForeign = codeOf(error) === 'asset-invalid' && family.opened.size === 0;
    const cause = isForeign && reading.parts.otherKind?.(bytes, reading.reader);
    throw cause ? invalid(file.name, '', cause) : error;
  }
}
