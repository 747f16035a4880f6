import { AssetTable, type AssetRow } from '../core/asset-table.js';
import type { Asset, AssetCollection } from '../core/asset.js';
import type { GameState } from '../game/frame.js';

/** Loaded assets as a value, so that an earlier moment of a run keeps those that it had. */
export class AssetSet implements AssetCollection {
  readonly #rows: readonly AssetRow[];
  readonly #table = new AssetTable();

  constructor(rows: readonly AssetRow[]) {
    this.#rows = rows.filter((row) => !this.has(row.asset) && (this.#table.add(row), true));
  }

  has(asset: Asset): boolean {
    return this.#table.has(asset);
  }

  get<Value>(asset: Asset<Value>): Value {
    return this.#table.get(asset);
  }

  add(rows: readonly AssetRow[]): AssetSet {
    return new AssetSet([...this.#rows, ...rows]);
  }

  remove(assets: readonly Asset[]): AssetSet {
    const leaving = new AssetSet(assets.map((asset) => ({ asset, value: null })));
    return new AssetSet(this.#rows.filter((row) => !leaving.has(row.asset)));
  }
}

export const withAssets = (state: GameState, assets: AssetSet): GameState =>
  state.context.assets === assets ? state : { ...state, context: { ...state.context, assets } };
