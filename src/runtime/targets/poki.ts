import { type Adapter, orTimeout } from './play.js';

interface PokiSDK {
  init(): Promise<void>;
  gameLoadingFinished(): void;
  gameplayStart(): void;
  gameplayStop(): void;
  commercialBreak(): Promise<void>;
  rewardedBreak(): Promise<boolean>;
}

export const adapter: Adapter = async () => {
  const sdk = (window as { PokiSDK?: PokiSDK }).PokiSDK;
  if (!sdk) return undefined;
  // Poki asks that a game go on, calls and all, when this fails.
  await orTimeout(sdk.init(), 10).catch(() => {});

  // Poki counts play only from the player's first input, even in a game that starts at once.
  let [hasInput, isPlaying, told] = [false, false, false];
  function tell(playing: boolean) {
    isPlaying = playing;
    if (!hasInput || playing === told) return;
    told = playing;
    if (playing) sdk!.gameplayStart();
    else sdk!.gameplayStop();
  }
  for (const type of ['pointerdown', 'keydown', 'gamepadconnected']) {
    const onInput = () => {
      hasInput = true;
      tell(isPlaying);
    };
    addEventListener(type, onInput, { capture: true, once: true });
  }

  return {
    ready: () => sdk.gameLoadingFinished(),
    playStarted: () => tell(true),
    playStopped: () => tell(false),
    adBreak: () => sdk.commercialBreak(),
    rewardedAd: () => sdk.rewardedBreak(),
  };
};
