import { assetFile, loadAsset, type FileSystem } from '../core/asset-file.js';
import type { AssetRow } from '../core/asset-table.js';
import type { Asset } from '../core/asset.js';
import { gameError, messageOf } from '../core/error.js';
import { imageSize } from './image-size.js';

export type ReadFile = FileSystem['read'];

// Named at run time, so that a test runner in a browser can import this module too.
export const fromNode = (name: string) => import(/* @vite-ignore */ `node:${name}`);

/** Reads from disk, or from a server. */
export const readFile: ReadFile = async (url) => {
  try {
    if (url.startsWith('file:')) return new Uint8Array(await (await fromNode('fs/promises')).readFile(new URL(url)));
    const response = await globalThis.fetch(url);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  } catch (cause) {
    throw gameError('asset-failed', `could not load ${url} (${messageOf(cause)}). Check the address.`, cause);
  }
};

/** The address of a folder that is given by its address or its path. Default: the current one. */
export async function folderUrl(given: string | URL = '.'): Promise<string> {
  if (given instanceof URL) return given.href;
  const folder = given.replace(/\/?$/, '/');
  const { location, document } = globalThis;
  // Nothing resolves against about:srcdoc, which is the address of a game's frame.
  if (location) return new URL(folder, location.protocol === 'about:' ? document.baseURI : location.href).href;
  return /^(file|https?):/.test(folder) ? folder : (await fromNode('url')).pathToFileURL(folder).href;
}

/** Files with nothing to show or play them: of an image, only the size is read. */
export const headlessFiles = (read: ReadFile = readFile): FileSystem => ({
  signal: new AbortController().signal,
  headless: true,
  read,
  decodePicture: async (bytes, name) => ({ ...imageSize(bytes), name }),
});

export type LoadAssets = (assets: readonly Asset[]) => Promise<AssetRow[]>;

export function assetLoader(baseUrl: string, read?: ReadFile): LoadAssets {
  const files = headlessFiles(read);
  const load = async (asset: Asset) => ({
    asset,
    value: await loadAsset(asset, assetFile(new URL(asset.source, baseUrl).href, files)),
  });
  return (assets) => Promise.all(assets.map(load));
}
