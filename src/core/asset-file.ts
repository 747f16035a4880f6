import type { Asset, AssetFile, Picture } from './asset.js';
import { decodeText } from './decode-text.js';
import { toGameError } from './error.js';

/** File reading and image decoding, implemented once for browsers and once for Node. */
export interface FileSystem {
  readonly signal: AbortSignal;
  readonly headless: boolean;
  /** Never asked for a `data:` address. */
  read(url: string): Promise<Uint8Array<ArrayBuffer>>;
  decodePicture(bytes: Uint8Array<ArrayBuffer>, name: string): Promise<Picture>;
}

/** An address as messages show it. The build leaves an inlined file's name in its `data:` address. */
export const nameOfUrl = (url: string): string =>
  url.startsWith('data:') ? decodeURIComponent(/^[^,]*;name=([^;,]*)/.exec(url)?.[1] ?? 'an inlined file') : url;

// Fetching a data: address would need the page's policy to allow it.
function decodeDataUrl(url: string): Uint8Array<ArrayBuffer> {
  const comma = url.indexOf(',');
  const body = decodeURIComponent(url.split('#', 1)[0].slice(comma + 1));
  if (!url.endsWith(';base64', comma)) return new TextEncoder().encode(body);
  const binary = atob(body);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

async function naming<Value>(name: string, read: () => Promise<Value>): Promise<Value> {
  try {
    return await read();
  } catch (error) {
    throw toGameError(error, 'asset-invalid', `could not read ${name}`);
  }
}

export function assetFile(url: string, files: FileSystem): AssetFile {
  const name = nameOfUrl(url);
  const bytes = async () => (url.startsWith('data:') ? decodeDataUrl(url) : files.read(url));
  return {
    url,
    name,
    signal: files.signal,
    headless: files.headless,
    bytes,
    text: () => naming(name, async () => decodeText(await bytes())),
    picture: () => naming(name, async () => files.decodePicture(await bytes(), name)),
    sibling: (reference) => assetFile(new URL(reference, url).href, files),
  };
}

/** Runs an asset's loader, and gives whatever goes wrong a code and the file's name. */
export const loadAsset = <Value>(asset: Asset<Value>, file: AssetFile): Promise<Value> =>
  naming(file.name, () => asset.load(file));
