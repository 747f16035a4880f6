import { AssetTable } from '../../core/asset-table.js';
import type { Asset } from '../../core/asset.js';
import { gameError } from '../../core/error.js';
import { onAbort } from '../on-abort.js';
import { acquireAsset } from './shared-assets.js';

/** One game's assets in a browser. All are let go, loaded or not, when the signal aborts. */
export class AssetStore extends AssetTable {
  /** Seconds without a byte before a request is given up. */
  timeout = Infinity;
  readonly #baseUrl: string;
  readonly #signal: AbortSignal;
  readonly #held = new Set<() => void>();

  constructor(baseUrl: string, signal: AbortSignal) {
    super();
    this.#baseUrl = baseUrl;
    this.#signal = signal;
    onAbort(signal, () => this.#held.forEach((release) => release()));
  }

  async load(assets: readonly Asset[], onProgress?: (loaded: number, total: number) => void): Promise<void> {
    this.#signal.throwIfAborted();
    const urls = assets.map((asset) => this.#resolve(asset));
    const holds = assets.map((asset, index) => this.#hold(asset, urls[index]));
    let loaded = 0;
    let failed = false;
    try {
      const rows = holds.map(async ({ value, release }, index) => {
        const row = { asset: assets[index], value: await value, release };
        if (!failed) onProgress?.(++loaded, assets.length);
        return row;
      });
      onProgress?.(0, assets.length);
      for (const row of await Promise.all(rows)) this.add(row);
      this.#signal.throwIfAborted();
    } catch (error) {
      failed = true;
      for (const { release } of holds) release();
      throw error;
    }
  }

  #resolve({ source }: Asset): string {
    try {
      return new URL(source, this.#baseUrl).href;
    } catch (cause) {
      throw gameError('asset-failed', `"${source}" is not an address that resolves against ${this.#baseUrl}.`, cause);
    }
  }

  #hold(asset: Asset, url: string) {
    const { value, release } = acquireAsset(asset, url, this.timeout);
    const releaseOnce = () => void (this.#held.delete(releaseOnce) && release());
    this.#held.add(releaseOnce);
    return { value, release: releaseOnce };
  }
}
