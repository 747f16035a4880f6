import { blobStore, fullError } from './blob-store.js';
import { type Adapter, orTimeout } from './play.js';

interface YouTubeSDK {
  readonly game: {
    firstFrameReady(): void;
    gameReady(): void;
    loadData(): Promise<string>;
    saveData(text: string): Promise<void>;
  };
  readonly system: {
    isAudioEnabled(): boolean;
    onAudioEnabledChange(listener: (isEnabled: boolean) => void): void;
    onPause(listener: () => void): void;
    onResume(listener: () => void): void;
    getLanguage(): Promise<string>;
  };
  readonly engagement: { sendScore(score: { value: number }): Promise<void> };
  readonly ads?: { requestInterstitialAd?(): Promise<void>; requestRewardedAd?(id: string): Promise<boolean> };
}

const REASON = 'youtube';
/** In UTF-16, which is how YouTube counts. */
const MOST_SAVED_BYTES = 3 * 2 ** 20;

export const adapter: Adapter = async (player) => {
  const sdk = (window as { ytgame?: YouTubeSDK }).ytgame;
  if (!sdk) return undefined;
  const { game, system, engagement, ads } = sdk;
  // YouTube shows nothing until then, and the element's progress bar is the loading screen.
  game.firstFrameReady();

  const obey = (isEnabled: boolean) => (isEnabled ? player.unmute(REASON) : player.mute(REASON));
  obey(system.isAudioEnabled());
  system.onAudioEnabledChange(obey);
  system.onPause(() => player.pause(REASON));
  system.onResume(() => player.resume(REASON));

  // A load goes to the cloud, so one that succeeds is kept.
  let latest: string | undefined;
  const read = async () => {
    if (latest !== undefined) return latest;
    const loaded = await game.loadData();
    // A load that was given up on may end after a later save.
    return (latest ??= loaded);
  };
  async function write(blob: string) {
    if (2 * blob.length >= MOST_SAVED_BYTES) throw fullError();
    await game.saveData(blob);
    latest = blob;
  }

  return {
    locale: await orTimeout(system.getLanguage(), 5).catch(() => undefined),
    store: blobStore(read, write),
    ready: () => game.gameReady(),
    score: (value) => engagement.sendScore({ value: Math.trunc(value) }),
    adBreak: ads?.requestInterstitialAd && (() => ads.requestInterstitialAd!()),
    rewardedAd: ads?.requestRewardedAd && ((name) => ads.requestRewardedAd!(name)),
  };
};
