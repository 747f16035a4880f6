import type { GameStore } from '../../platform/portal/game-portal.js';
import { blobStore, fullError } from './blob-store.js';
import { type Adapter, orTimeout } from './play.js';

interface Settings {
  readonly muteAudio?: boolean;
}

interface CrazyGamesSDK {
  init(): Promise<void>;
  readonly environment: 'local' | 'crazygames' | 'disabled';
  readonly game: {
    readonly settings: Settings;
    addSettingsChangeListener(listener: (settings: Settings) => void): void;
  } & Record<'loadingStart' | 'loadingStop' | 'gameplayStart' | 'gameplayStop', () => void>;
  readonly ad: {
    requestAd(
      type: 'midgame' | 'rewarded',
      callbacks: Record<'adStarted' | 'adFinished' | 'adError', () => void>,
    ): void;
  };
  readonly data: { getItem(key: string): string | null; setItem(key: string, text: string): void };
  readonly user?: { readonly systemInfo?: { readonly locale?: string } };
}

const REASON = 'crazygames';
const SAVES = 'game-canvas';

const codeOf = (error: unknown) => (error as { code?: string } | undefined)?.code;

/** Nothing if the game was submitted without "Progress Save". Its saves then stay in `localStorage`. */
function storeOf({ data }: CrazyGamesSDK): GameStore | undefined {
  try {
    data.getItem(SAVES);
  } catch (error) {
    if (codeOf(error) === 'dataModuleDisabled') return undefined;
  }
  function write(blob: string) {
    try {
      data.setItem(SAVES, blob);
    } catch (error) {
      // The SDK spells it so.
      throw codeOf(error) === 'dataLimitExcedeed' ? fullError() : error;
    }
  }
  return blobStore(() => data.getItem(SAVES), write);
}

export const adapter: Adapter = async (player) => {
  const sdk = (window as { CrazyGames?: { SDK: CrazyGamesSDK } }).CrazyGames?.SDK;
  if (!sdk) return undefined;
  await orTimeout(sdk.init(), 15);
  // On any other site, every call throws.
  if (sdk.environment === 'disabled') return undefined;

  const { game } = sdk;
  game.loadingStart();
  const obey = ({ muteAudio }: Settings) => (muteAudio ? player.mute(REASON) : player.unmute(REASON));
  obey(game.settings);
  game.addSettingsChangeListener(obey);

  const showAd = (type: 'midgame' | 'rewarded') =>
    new Promise<boolean>((resolve) => {
      sdk.ad.requestAd(type, { adStarted() {}, adFinished: () => resolve(true), adError: () => resolve(false) });
    });

  return {
    locale: sdk.user?.systemInfo?.locale,
    store: storeOf(sdk),
    ready: () => game.loadingStop(),
    playStarted: () => game.gameplayStart(),
    playStopped: () => game.gameplayStop(),
    adBreak: () => showAd('midgame'),
    rewardedAd: () => showAd('rewarded'),
  };
};
