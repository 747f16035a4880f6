import { assetFile, loadAsset, type FileSystem } from '../../core/asset-file.js';
import type { Asset } from '../../core/asset.js';
import { onAbort } from '../on-abort.js';
import { decodeImage } from './decode-image.js';
import { download } from './download.js';

interface Shared {
  readonly load: Asset['load'];
  readonly url: string;
  readonly value: Promise<unknown>;
  readonly lifetime: AbortController;
  users: number;
}

// Games from one copy of the engine share what they load. Each entry leaves with its last user.
const shared = /* @__PURE__ */ new Set<Shared>();

const browserFiles = (signal: AbortSignal, timeout: number): FileSystem => ({
  signal,
  headless: false,
  read: (url) => download(url, signal, timeout),
  async decodePicture(bytes, name) {
    const source = await decodeImage(bytes);
    onAbort(signal, () => source.close());
    return { width: source.width, height: source.height, name, source };
  },
});

/** Loads an asset, or joins those who have. Call `release` exactly once. */
export function acquireAsset(asset: Asset, url: string, timeout: number): { value: Promise<unknown>; release(): void } {
  const entry =
    [...shared].find((other) => other.load === asset.load && other.url === url) ?? begin(asset, url, timeout);
  entry.users++;
  return {
    value: entry.value,
    release() {
      if (--entry.users > 0) return;
      shared.delete(entry);
      entry.lifetime.abort();
    },
  };
}

function begin(asset: Asset, url: string, timeout: number): Shared {
  const lifetime = new AbortController();
  const value = loadAsset(asset, assetFile(url, browserFiles(lifetime.signal, timeout)));
  const entry = { load: asset.load, url, value, lifetime, users: 0 };
  shared.add(entry);
  // A failure is not kept, so that trying again asks the server again.
  value.catch(() => shared.delete(entry));
  return entry;
}
