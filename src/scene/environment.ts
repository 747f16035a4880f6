import type { AssetCollection } from '../core/asset.js';

/** What a node may consult to find its size or to paint itself. */
export interface SceneEnvironment {
  readonly assets: AssetCollection;
  /** Running seconds. */
  readonly time: number;
  /** A measurement that only a browser can make. A replay records it under `key`. */
  measure<T>(key: string, compute: () => T): T;
}
