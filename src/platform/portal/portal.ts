// The `Portal` namespace: what a game says to whichever portal holds it. With no portal, the game plays on.
import { type PortalCommand, ask } from './portal-link.js';

export { Ready } from './ready.js';

/** Says that the player is playing. Saying so twice does no harm. */
export const PlayStarted = (): PortalCommand => ask({ action: 'playStarted' });

/** Says that play has stopped, for a menu, a pause or the end of a round. */
export const PlayStopped = (): PortalCommand => ask({ action: 'playStopped' });

/** Offers a moment for an ad, during which the game is paused and silent. Answered by `PortalAdBreakEnded`. */
export const AdBreak = (): PortalCommand => ask({ action: 'adBreak' });

/** Asks for an ad that the player chose to watch for the reward of this name. Answered by `PortalRewardedAdEnded`. */
export function RewardedAd(name: string): PortalCommand {
  if (typeof name === 'string' && name) return ask({ action: 'rewardedAd', name });
  throw new TypeError("Portal.RewardedAd needs the reward's name, such as 'extra-life'.");
}

/** Reports the score of a finished round. */
export function Score(value: number): PortalCommand {
  if (Number.isFinite(value)) return ask({ action: 'score', value });
  throw new TypeError(`Portal.Score needs a finite number, and was given ${String(value)}.`);
}

/** Asks for the player's locale, and whether there are rewarded ads. Answered by `PortalInfo`. */
export const GetInfo = (): PortalCommand => ask({ action: 'getInfo' });
