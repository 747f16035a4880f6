import { isRecord } from '../../core/plain-data.js';
import type { TiledCellChange } from '../../formats/tiled/change-tiles.js';
import type { TiledLayer } from '../../formats/tiled/model.js';
import type { TiledMap } from '../../formats/tiled/tiled-map.js';

/** Known by its members, so that the overlay does not carry the readers. */
const isMap = (value: unknown): value is TiledMap => isRecord(value) && 'withTiles' in value && 'tilesets' in value;

const DEEPEST = 6;

const tileLayersOf = (layers: readonly TiledLayer[], prefix = ''): string[] =>
  layers.flatMap((layer) => {
    if (layer.type === 'group') return tileLayersOf(layer.layers, `${prefix}${layer.name}/`);
    return layer.type === 'tiles' ? prefix + layer.name : [];
  });

/** `after`, with the changes that led from `before` to `latest`. Throws if they no longer fit. */
function rebased(latest: TiledMap, before: TiledMap, after: TiledMap): TiledMap {
  return tileLayersOf(latest.layers)
    .filter((name) => latest.layer(name) !== before.layer(name))
    .reduce((map, name) => {
      const emptied = before.tiles(name).filter(({ column, row }) => !latest.tileAt(name, column, row));
      const filled = latest
        .tiles(name)
        .filter((cell) => before.tileAt(name, cell.column, cell.row)?.transform !== cell.transform);
      const changes: TiledCellChange[] = filled.map((cell) => {
        const tileset = after.tilesets[before.tilesets.indexOf(cell.tile.tileset)];
        return { ...cell, tile: tileset.tiles.get(cell.tile.id) };
      });
      return map.withTiles(name, [...emptied.map(({ column, row }) => ({ column, row })), ...changes]);
    }, after);
}

/**
 * A map in a model holds images that were freed with the old build. This gives each the new build's map of the same
 * file, with the tiles that the game has changed. `before` and `after` are the values of the two builds' assets.
 */
export function renewMaps<State>(state: State, before: readonly unknown[], after: readonly unknown[]): State {
  const [olds, news] = [before.filter(isMap), after.filter(isMap)];
  function renew(value: unknown, depth: number): unknown {
    if (isMap(value)) {
      const old = olds.find(({ tilesets }) => tilesets === value.tilesets);
      const next = news.find(({ name }) => name === value.name);
      return old && next ? rebased(value, old, next) : value;
    }
    if (depth === DEEPEST || !(isRecord(value) || Array.isArray(value))) return value;
    const changes = Object.keys(value)
      .map((key) => [key, renew(Reflect.get(value, key), depth + 1)] as const)
      .filter(([key, next]) => !Object.is(next, Reflect.get(value, key)));
    if (changes.length === 0) return value;
    return Object.assign(Array.isArray(value) ? [...value] : { ...value }, Object.fromEntries(changes));
  }
  return olds.length > 0 ? (renew(state, 0) as State) : state;
}
