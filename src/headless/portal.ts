import type { GlobalEvent } from '../core/event.js';
import { type PortalRequest, adEnded } from '../platform/portal/portal-events.js';
import type { Rig } from './moment.js';

/** What a portal whose ads take no time would answer, if anything. */
export function portalReplies(request: PortalRequest, portal: Rig['portal'] = {}): GlobalEvent[] {
  switch (request.action) {
    case 'getInfo':
      return [{ type: 'PortalInfo', locale: portal.locale ?? 'en', hasRewardedAds: !!portal.rewardedAd }];
    case 'adBreak':
      return [adEnded(request, false)];
    case 'rewardedAd':
      return [adEnded(request, portal.rewardedAd?.(request.name) === true)];
    default:
      return [];
  }
}
