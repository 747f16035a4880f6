import type { AssetCollection } from '../core/asset.js';

/** What a node may consult to find its size or to paint itself. */
export interface SceneEnvironment {
  readonly assets: AssetCollection;
  /** Running seconds. */
  readonly time: number;
  /** A finite number that only a browser can measure. A replay records it under `key`. */
  measure(key: string, compute: () => number): number;
}
