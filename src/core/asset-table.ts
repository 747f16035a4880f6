import { nameOfUrl } from './asset-file.js';
import type { Asset, AssetCollection } from './asset.js';
import { gameError } from './error.js';

export interface AssetRow {
  readonly asset: Asset;
  readonly value: unknown;
  release?(): void;
}

/** One game's loaded assets. Two handles with the same loader and source are the same asset. */
export class AssetTable implements AssetCollection {
  readonly #rows = new Set<AssetRow>();
  // Painters ask on every frame, and comparing sources is slow.
  #found = new WeakMap<Asset, AssetRow | undefined>();

  has(asset: Asset): boolean {
    return !!this.#find(asset);
  }

  get<Value>(asset: Asset<Value>): Value {
    const row = this.#find(asset);
    if (row) return row.value as Value;
    throw gameError(
      'asset-not-loaded',
      `${nameOfUrl(`${asset.source}`)} is not loaded. List it in the game's "assets".`,
    );
  }

  add(row: AssetRow): void {
    if (this.has(row.asset)) row.release?.();
    else this.#rows.add(row);
  }

  unload(asset: Asset): void {
    const row = this.#find(asset);
    this.#rows.delete(row!);
    this.#found = new WeakMap();
    row?.release?.();
  }

  #find(asset: Asset): AssetRow | undefined {
    let row = this.#found.get(asset);
    if (!row) {
      row = [...this.#rows].find(
        ({ asset: { load, source } }) => load === asset.load && `${source}` === `${asset.source}`,
      );
      this.#found.set(asset, row);
    }
    return row;
  }
}
