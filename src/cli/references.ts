import { readFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { assetFile, loadAsset } from '../core/asset-file.js';
import type { Asset, AssetFile, AssetSource } from '../core/asset.js';
import { gameError } from '../core/error.js';
import { headlessFiles } from '../headless/files.js';
import * as Format from '../platform/formats/format.js';
import { isFile } from './files.js';
import { shown } from './text.js';

const FORMATS: Readonly<Record<string, (source: AssetSource) => Asset>> = Format;

async function readFromDisk(url: string): Promise<Uint8Array<ArrayBuffer>> {
  const path = fileURLToPath(url);
  if (!isFile(path)) throw gameError('asset-failed', `There is no file ${shown(path)}. Check the path.`);
  return new Uint8Array(readFileSync(path));
}

/** What a loader did with a file. */
interface Run {
  /** The files that it read, by the reference that it gave. */
  readonly read: Map<string, string>;
  /** Whether it got as far as asking for another file. */
  asked: boolean;
  error?: unknown;
}

async function run(format: string, path: string, watch: (path: string) => void): Promise<Run> {
  const url = pathToFileURL(path).href;
  const root = assetFile(url, headlessFiles(readFromDisk));
  const result: Run = { read: new Map(), asked: false };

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

  await loadAsset(FORMATS[format](url), { ...root, name: shown(path), sibling }).catch(
    (error: unknown) => (result.error = error),
  );
  return result;
}

/** Whether a file starts as XML, JSON or a BMFont file does, in any encoding. */
const mayRefer = (path: string) =>
  /^[\0\s\xbb\xbf\xef\xfe\xff]*[<{iB]/.test(readFileSync(path).toString('latin1', 0, 256));

/**
 * The files that travel with one, as sorted pairs of reference and path. They are found by running the game's own
 * loaders, so the build cannot disagree with the game. `reader` is what the address is handed straight to, such as
 * `Format.tiled`. Where that is not known every format is tried, and one that asks for other files has recognised it.
 */
export async function referencesOf(
  path: string,
  reader: string,
  watch: (path: string) => void,
): Promise<[string, string][]> {
  const [namespace, member] = reader.split('.');
  const known = namespace === 'Format' && Object.hasOwn(FORMATS, member);
  if (!known && (namespace === 'Asset' || !mayRefer(path))) return [];

  const runs = await Promise.all((known ? [member] : Object.keys(FORMATS)).map((format) => run(format, path, watch)));
  const loaded = runs.filter(({ error }) => !error);
  const failed = runs.find(({ error, asked }) => error && (known || asked));
  if (failed && loaded.length === 0) throw failed.error;
  return [...new Map(loaded.flatMap(({ read }) => [...read]))].sort(([a], [b]) => (a < b ? -1 : 1));
}
