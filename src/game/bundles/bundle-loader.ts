import { AssetTable } from '../../core/asset-table.js';
import type { Asset } from '../../core/asset.js';
import type { AnyEvent, GlobalEvent } from '../../core/event.js';
import { Outcome } from '../../core/outcome.js';
import { SubSystem } from '../subsystem.js';
import { AssetRequest, type AssetReport } from './asset-commands.js';

/** Options of `BundleLoader`: its bundles, and how it retries failed downloads. */
export interface BundleLoaderOptions<Name extends string = string> {
  /** The assets of each bundle, by its name. Bundles may share assets. */
  readonly bundles: Readonly<Record<Name, readonly Asset[]>>;
  /** The bundles that start loading with the first frame. */
  readonly preload?: readonly NoInfer<Name>[];
  /** How often a failed download is tried again before `BundleFailed`. Default 2. */
  readonly retries?: number;
  /** Seconds before the first retry. It doubles with each. Default 0.5. */
  readonly retryDelay?: number;
}

interface Status {
  readonly name: string;
  /** Without those that the game loaded at its start, which stay whatever happens to the bundle. */
  readonly assets: readonly Asset[];
  readonly wanted: boolean;
  readonly phase: 'absent' | 'loading' | 'loaded' | 'unloading';
  readonly failures: number;
  /** The running time before which no attempt starts. */
  readonly notBefore: number;
}

const announce = (status: Status, event: GlobalEvent): Outcome<Status> => Outcome.of(status, [event]);

function onWanted(status: Status, wanted: boolean): Outcome<Status> {
  const { name, phase } = status;
  const next = wanted === status.wanted ? status : { ...status, wanted, failures: 0, notBefore: 0 };
  if (phase !== (wanted ? 'loaded' : 'absent')) return Outcome.of(next);
  return announce(next, { type: wanted ? 'BundleLoaded' : 'BundleUnloaded', name });
}

/** Starts whatever brings a bundle nearer to what the game wants. */
function pursue(status: Status, all: readonly Status[], now: number): Outcome<Status> {
  const { name, assets, wanted, phase } = status;
  if (wanted && phase === 'absent' && now >= status.notBefore) {
    return Outcome.of<Status, AnyEvent>({ ...status, phase: 'loading' }, [AssetRequest('load', name, assets)]);
  }
  if (wanted || phase !== 'loaded') return Outcome.of(status);
  const needed = new AssetTable();
  for (const other of all) if (other.wanted) for (const asset of other.assets) needed.add({ asset, value: null });
  const spare = assets.filter((asset) => !needed.has(asset));
  return Outcome.of<Status, AnyEvent>({ ...status, phase: 'unloading' }, [AssetRequest('unload', name, spare)]);
}

/** The subsystem that loads and unloads assets in mid-game. List it in the game's own `subSystems`, not a scene's. */
/* @__NO_SIDE_EFFECTS__ */
export function BundleLoader<Name extends string>(options: BundleLoaderOptions<Name>): SubSystem {
  const { bundles, preload = [], retries = 2, retryDelay = 0.5 } = options as BundleLoaderOptions;

  function checkName(name: string) {
    if (Object.hasOwn(bundles, name)) return;
    throw new Error(`no bundle is named "${name}". The bundles are: ${Object.keys(bundles).join(', ')}.`);
  }

  function onReport(status: Status, report: AssetReport, now: number): Outcome<Status> {
    const { name, wanted, failures } = status;
    if (report.status === 'progress') {
      return announce(status, { type: 'BundleProgress', name, loaded: report.loaded, total: report.total });
    }
    if (report.status === 'done' && status.phase === 'loading') {
      const loaded: Status = { ...status, phase: 'loaded', failures: 0 };
      return wanted ? announce(loaded, { type: 'BundleLoaded', name }) : Outcome.of(loaded);
    }
    const absent: Status = { ...status, phase: 'absent' };
    if (report.status === 'done' || !wanted) return announce(absent, { type: 'BundleUnloaded', name });
    const { code, message } = report;
    // A file that arrived whole and made no sense would make none the next time.
    if (failures >= retries || code === 'asset-invalid') {
      return announce({ ...absent, wanted: false }, { type: 'BundleFailed', name, code, message });
    }
    return Outcome.of({
      ...absent,
      failures: failures + 1,
      notBefore: now + retryDelay * (1 << Math.min(failures, 30)),
    });
  }

  return SubSystem({
    name: 'bundle loader',
    initialModel(context): readonly Status[] {
      preload.forEach(checkName);
      return Object.entries(bundles).map(([name, listed]) => {
        const assets = listed.filter((asset) => !context.assets.has(asset));
        return { name, assets, wanted: preload.includes(name), phase: 'absent', failures: 0, notBefore: 0 };
      });
    },
    update({ time: { running } }, all, event) {
      const change = (name: string, how: (status: Status) => Outcome<Status>) =>
        Outcome.sequence(all.map((status) => (status.name === name ? how(status) : Outcome.of(status))));
      switch (event.type) {
        case 'BundleWanted':
          checkName(event.name);
          return change(event.name, (status) => onWanted(status, event.wanted));
        case 'AssetReport':
          return change(event.name, (status) => onReport(status, event, running));
        case 'FrameTick':
          if (all.every(({ wanted, phase }) => phase === (wanted ? 'loaded' : 'absent'))) return all;
          return Outcome.sequence(all.map((status) => pursue(status, all, running)));
        default:
          return all;
      }
    },
  });
}
