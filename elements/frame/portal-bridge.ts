import type { Host } from '../../src/core/host.js';
import type { PortalRequest } from '../../src/platform/portal/portal-events.js';
import { PortalLink } from '../../src/platform/portal/portal-link.js';
import type { Embedding } from '../../src/runtime/protocol.js';
import type { PageCalls } from './calls.js';
import { malformed, textOf } from './channel.js';

/**
 * Passes a framed game's calls to the page's portal. They go through the same link as any game's, which keeps them in
 * a portal's order, and pauses and silences the element during an ad, whatever the frame does.
 */
export function bridgePortal({ element, stage, signal }: Embedding): PageCalls['portal'] {
  let endAd: ((earned: boolean) => void) | undefined;
  function emit(event: { type: string; earned?: boolean }) {
    if (!event.type.endsWith('Ended')) return;
    endAd?.(!!event.earned);
    endAd = undefined;
  }
  const link = new PortalLink({ element, stage, signal, emit } as unknown as Host);

  return (action, argument) => {
    if (action === 'adBreak' || action === 'rewardedAd') {
      if (endAd) return false;
      return new Promise((resolve) => {
        endAd = resolve;
        link.perform({ action, name: textOf(argument, 100) } as PortalRequest);
      });
    }
    if (action === 'ready' || action === 'playStarted' || action === 'playStopped') return link.perform({ action });
    if (action !== 'score' || !Number.isFinite(argument)) throw malformed();
    link.perform({ action, value: argument as number });
  };
}
