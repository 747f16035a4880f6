import type { Fields } from '../../files/fields.js';
import type { FormatFile } from '../../files/format-file.js';

/** Parses one of Tiled's files, in either form, and checks that it is of the kind that is needed. */
export async function readDocument(file: FormatFile, kind: 'map' | 'tileset' | 'template'): Promise<Fields> {
  const root = await file.document();
  // Older JSON has no `type`.
  const guess = root.has('layers') ? 'map' : root.has('tilewidth') ? 'tileset' : '';
  const found = root.tag || root.string('type', guess);
  if (found !== kind) {
    const known = ['map', 'tileset', 'template'].includes(found);
    root.fail(`it is ${known ? `a Tiled ${found}` : 'not a file of Tiled'}, but a Tiled ${kind} is needed here.`);
  }
  return root;
}

/** Makes `read` run once for each file, however many times the file is named. */
export function oncePerFile<Value>(read: (file: FormatFile) => Promise<Value>): (file: FormatFile) => Promise<Value> {
  const started = new Map<FormatFile, Promise<Value>>();
  return (file) => started.get(file) ?? started.set(file, read(file)).get(file)!;
}
