import type { GlobalEvent } from '../../core/event.js';

declare module '../../core/event.js' {
  interface GlobalEventMap {
    /** Answers `Portal.GetInfo()`. Offer a rewarded ad only if the portal `hasRewardedAds`. */
    PortalInfo: { readonly type: 'PortalInfo'; readonly locale: string; readonly hasRewardedAds: boolean };
    /** Answers `Portal.AdBreak()`, whether or not there was an ad. */
    PortalAdBreakEnded: { readonly type: 'PortalAdBreakEnded' };
    /** Answers `Portal.RewardedAd(name)`. Give the reward only if it was `earned`. */
    PortalRewardedAdEnded: { readonly type: 'PortalRewardedAdEnded'; readonly name: string; readonly earned: boolean };
    /** The game was paused or resumed, other than for its own ad. A paused game has no frames, so both arrive after. */
    PortalPauseChange: { readonly type: 'PortalPauseChange'; readonly paused: boolean };
    /** The host silenced the game or let it sound again, other than for its own ad. */
    PortalMuteChange: { readonly type: 'PortalMuteChange'; readonly muted: boolean };
  }
}

/** A request from a game to its portal. */
export type PortalRequest =
  | { readonly action: 'ready' | 'playStarted' | 'playStopped' | 'adBreak' | 'getInfo' }
  | { readonly action: 'rewardedAd'; readonly name: string }
  | { readonly action: 'score'; readonly value: number };

/** The event that ends an ad. */
export const adEnded = (request: PortalRequest, earned: boolean): GlobalEvent =>
  request.action === 'rewardedAd'
    ? { type: 'PortalRewardedAdEnded', name: request.name, earned }
    : { type: 'PortalAdBreakEnded' };
