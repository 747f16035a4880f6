import type { AssetCollection } from '../core/asset.js';

/** The assets, time and text measurements that a node needs to compute its bounds or to paint. */
export interface SceneEnvironment {
  readonly assets: AssetCollection;
  /** Running seconds. */
  readonly time: number;
  /** A finite number that only a browser can measure. A replay records it under `key`. */
  measure(key: string, compute: () => number): number;
}
