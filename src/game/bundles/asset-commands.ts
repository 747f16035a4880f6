import type { Asset } from '../../core/asset.js';
import { toGameError, type ErrorCode } from '../../core/error.js';
import { command, type Command, type Host } from '../../core/host.js';

/** Asks for the assets of the bundle `name` to join or leave the game. */
export interface AssetRequest extends Command<'AssetRequest'> {
  readonly action: 'load' | 'unload';
  readonly name: string;
  readonly assets: readonly Asset[];
}

/** How a request is going. The game's assets change only along with a `done`, which lets a replay follow them. */
export type AssetReport = { readonly type: 'AssetReport'; readonly name: string } & (
  | { readonly status: 'progress'; readonly loaded: number; readonly total: number }
  | { readonly status: 'done' }
  | { readonly status: 'failed'; readonly code: ErrorCode; readonly message: string }
);

declare module '../../core/event.js' {
  interface GlobalEventMap {
    /** @internal Meant for the bundle loader. A game listens for the `Bundle…` events instead. */
    AssetReport: AssetReport;
  }
}

type Emit = (event: AssetReport | { type: 'AssetsChanged' }) => void;

export function reportDone(name: string, emit: Emit): void {
  emit({ type: 'AssetReport', name, status: 'done' });
  emit({ type: 'AssetsChanged' });
}

/** Runs `load`, and reports how it goes. */
export async function reportLoading(
  name: string,
  emit: Emit,
  load: (onProgress: (loaded: number, total: number) => void) => Promise<void>,
): Promise<void> {
  try {
    await load((loaded, total) => emit({ type: 'AssetReport', name, status: 'progress', loaded, total }));
    reportDone(name, emit);
  } catch (error) {
    const { code, message } = toGameError(error, 'asset-failed', `could not load the bundle "${name}"`);
    emit({ type: 'AssetReport', name, status: 'failed', code, message });
  }
}

// The scene on the screen may be drawn again before the next frame, so its assets must last until then.
function unloader(host: Host) {
  // The live run's, even if a replay is showing by the time that they are unloaded.
  const store = host.assets;
  const waiting: Pick<AssetRequest, 'name' | 'assets'>[] = [];
  return {
    waiting,
    beforeFrame() {
      for (const { name, assets } of waiting.splice(0)) {
        for (const asset of assets) store.unload(asset);
        reportDone(name, (event) => host.emit(event));
      }
    },
  };
}

export const AssetRequest = (action: AssetRequest['action'], name: string, assets: readonly Asset[]): AssetRequest =>
  command({ type: 'AssetRequest', action, name, assets }, (host) => {
    const emit: Emit = (event) => host.emit(event);
    if (action === 'unload') host.service(unloader).waiting.push({ name, assets });
    else void reportLoading(name, emit, (onProgress) => host.assets.load(assets, onProgress));
  });
