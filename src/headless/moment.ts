import type { AnyEvent } from '../core/event.js';
import type { Command } from '../core/host.js';
import type { BootedGame } from '../game/boot.js';
import { reportDone, reportLoading, type AssetRequest } from '../game/bundles/asset-commands.js';
import type { Engine } from '../game/engine.js';
import type { Environment, GameState } from '../game/frame.js';
import type { PortalCommand } from '../platform/portal/portal-link.js';
import { ANSWER } from '../platform/storage/answer.js';
import type { StoreCommand } from '../platform/storage/store.js';
import type { SceneUpdateFragment } from '../scene/fragment.js';
import { withAssets, type AssetSet } from './asset-set.js';
import type { LoadAssets } from './files.js';
import { portalReplies } from './portal.js';
import { checkedStep, throwImpurity } from './purity.js';

/** What stays the same for a whole headless run. */
export interface Rig {
  readonly engine: Engine;
  readonly game: BootedGame;
  readonly delta: number;
  readonly checkPurity?: boolean;
  readonly load: LoadAssets;
  readonly portal?: { readonly locale?: string; readonly rewardedAd?: (name: string) => boolean };
  readonly measure: Environment['measure'];
}

/** Newest first, and shared between moments, so that a long run does not copy its past in every frame. */
interface History {
  readonly commands: readonly Command[];
  readonly earlier?: History;
}

/** A game between two frames, with the little of the platform that is played for it: saves, assets and a portal. */
export interface Moment {
  readonly rig: Rig;
  readonly state: GameState;
  readonly scene: SceneUpdateFragment;
  readonly assets: AssetSet;
  readonly saves: ReadonlyMap<string, string>;
  readonly loading: readonly AssetRequest[];
  /** Answers to commands, for the next frame. */
  readonly replies: readonly AnyEvent[];
  readonly history?: History;
}

export function advance(moment: Omit<Moment, 'scene'>, events: readonly AnyEvent[], delta = moment.rig.delta): Moment {
  const { engine, game, measure } = moment.rig;
  const [, , stepGame] = engine;
  let { assets, saves, loading } = moment;
  const outside = [...moment.replies, ...events];
  const before = withAssets(moment.state, assets);
  const step = () => stepGame(game, before, delta, outside, { assets: moment.assets, measure });
  const { state, scene, commands } = moment.rig.checkPurity ? checkedStep(before, step, step, throwImpurity) : step();

  const replies: AnyEvent[] = [];
  for (const command of commands) {
    if (command.type === 'Store') {
      const texts = new Map(saves);
      replies.push((command as StoreCommand)[ANSWER](texts));
      saves = texts;
    } else if (command.type === 'Portal') {
      replies.push(...portalReplies(command as PortalCommand, moment.rig.portal));
    } else if (command.type === 'AssetRequest') {
      const request = command as AssetRequest;
      if (request.action === 'load') {
        loading = [...loading, request];
      } else {
        assets = assets.remove(request.assets);
        reportDone(request.name, (event) => replies.push(event));
      }
    }
  }
  const history = commands.length > 0 ? { commands, earlier: moment.history } : moment.history;
  return { rig: moment.rig, state, scene, assets, saves, loading, replies, history };
}

export async function finishLoading(moment: Moment): Promise<Moment> {
  const replies = [...moment.replies];
  let { assets } = moment;
  for (const request of moment.loading) {
    const total = request.assets.length;
    await reportLoading(
      request.name,
      (event) => replies.push(event),
      async (onProgress) => {
        onProgress(0, total);
        assets = assets.add(await moment.rig.load(request.assets));
        onProgress(total, total);
      },
    );
  }
  return { ...moment, assets, replies, loading: [] };
}

export function commandsOf({ history }: Moment): Command[] {
  const frames = [];
  for (let link = history; link; link = link.earlier) frames.push(link.commands);
  return frames.reverse().flat();
}
