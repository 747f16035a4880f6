import { readFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { assetFile, loadAsset } from '../core/asset-file.js';
import type { Asset, AssetFile, AssetSource } from '../core/asset.js';
import { gameError, messageOf } from '../core/error.js';
import type { Parts } from '../formats/files/parts.js';
import { headlessFiles } from '../headless/files.js';
import * as Format from '../formats/browser/format.js';
import type { ListenedFile } from '../formats/browser/readers.js';
import { isFile } from './files.js';
import { shown } from './text.js';

const FORMATS: Readonly<Record<string, (source: AssetSource) => Asset>> = Format;
const GUESSES = ['tiled', 'aseprite', 'atlas', 'bitmapFont'];

async function readFromDisk(url: string): Promise<Uint8Array<ArrayBuffer>> {
  const path = fileURLToPath(url);
  if (!isFile(path)) throw gameError('asset-failed', `There is no file ${shown(path)}. Check the path.`);
  return new Uint8Array(readFileSync(path));
}

/** What a loader did with a file. */
interface Run {
  readonly format: string;
  readonly warnings: string[];
  readonly parts: Set<keyof Parts>;
  /** The files that it read, by the reference that it gave. */
  readonly read: Map<string, string>;
  /** Whether it got as far as asking for another file. */
  asked: boolean;
  error?: unknown;
}

async function run(format: string, path: string, watch: (path: string) => void): Promise<Run> {
  const url = pathToFileURL(path).href;
  const root = assetFile(url, headlessFiles(readFromDisk));
  const result: Run = { format, warnings: [], parts: new Set(), read: new Map(), asked: false };

  function sibling(reference: AssetSource): AssetFile {
    const file = root.sibling(reference);
    // A `data:` address is inside the file that names it.
    if (!file.url.startsWith('file:')) return file;
    result.asked = true;
    watch(fileURLToPath(file.url));
    const noted = <Value>(value: Value) => (result.read.set(String(reference), fileURLToPath(file.url)), value);
    return {
      ...file,
      bytes: () => file.bytes().then(noted),
      text: () => file.text().then(noted),
      picture: () => file.picture().then(noted),
    };
  }

  const file: ListenedFile = {
    ...root,
    name: shown(path),
    sibling,
    listener: { warn: (message) => result.warnings.push(message), usePart: (name) => result.parts.add(name) },
  };
  await loadAsset(FORMATS[format](url), file).catch((error: unknown) => (result.error = error));
  return result;
}

/** Whether a file starts as XML, JSON or a BMFont file does, in any encoding. */
const mayRefer = (path: string) =>
  /^[\0\s\xbb\xbf\xef\xfe\xff]*[<{iB]/.test(readFileSync(path).toString('latin1', 0, 256));

/** What the build learns by loading a file. */
export interface Loaded {
  /** The files that travel with it, as sorted pairs of reference and path. */
  readonly references: [string, string][];
  readonly warnings: readonly string[];
  /** The parts of the reader that it called for. */
  readonly parts: ReadonlySet<keyof Parts>;
}

/**
 * Runs the game's own loaders on a file, so the build cannot disagree with the game. `reader` is what the address is
 * handed straight to, such as `Format.tiled`. Where that is not known every format is tried, and one that asks for
 * other files has recognised it.
 */
export async function loadForBuild(path: string, reader: string, watch: (path: string) => void): Promise<Loaded> {
  const [namespace, member] = reader.split('.');
  const known = namespace === 'Format' && Object.hasOwn(FORMATS, member);
  const formats = known ? [member] : namespace === 'Asset' || !mayRefer(path) ? [] : GUESSES;

  const runs = await Promise.all(formats.map((format) => run(format, path, watch)));
  // Of two formats that can read it, the one with less to object to is the one that is meant.
  const loaded = runs.filter(({ error }) => !error).sort((a, b) => a.warnings.length - b.warnings.length);
  const failed = loaded.length === 0 && runs.find(({ error, asked }) => error && (known || asked));
  // The game may have a reader of its own for what only looks like a sheet or a font.
  if (failed && (known || failed.format === 'tiled')) throw failed.error;
  return {
    references: [...new Map(loaded.flatMap(({ read }) => [...read]))].sort(([a], [b]) => (a < b ? -1 : 1)),
    warnings: failed ? [messageOf(failed.error)] : (loaded[0]?.warnings ?? []),
    parts: loaded[0]?.parts ?? new Set(),
  };
}
