// Strict stand-ins for the portals' SDKs, written from their documentation. Each runs in a page, in place of the SDK's
// script. `sdk.calls` lists what the game called, and `sdk.faults` every call that was unknown, malformed or out of order.

function harness() {
  const sdk = (window.sdk = { calls: [], faults: [], mode: new URLSearchParams(location.search).get('sdk') });
  sdk.demand = (isSo, fault) => isSo || sdk.faults.push(fault);
  sdk.count = (name) => sdk.calls.filter((call) => call === name).length;

  /** Records each call of a method, and refuses any member that the portal does not document. */
  sdk.strict = (members, check = () => {}) =>
    new Proxy(members, {
      get(_, name) {
        sdk.demand(name in members, `${String(name)} is not in the SDK`);
        if (typeof members[name] !== 'function') return members[name];
        return (...given) => {
          check(name);
          const result = members[name](...given);
          sdk.calls.push(name);
          return result;
        };
      },
    });

  /** An ad lasts until the test calls `sdk.endAd(result)`. */
  sdk.showAd = () => {
    sdk.demand(!sdk.endAd, 'an ad during an ad');
    sdk.demand(!sdk.isPlaying, 'an ad during play');
    sdk.demand(document.querySelector('game-canvas').state === 'paused', 'an ad over a running game');
    return new Promise((resolve) => (sdk.endAd = resolve)).finally(() => (sdk.endAd = undefined));
  };

  sdk.setPlaying = (isPlaying) => {
    sdk.demand(!!sdk.isPlaying !== isPlaying, `play ${isPlaying ? 'started' : 'stopped'} twice`);
    sdk.demand(!sdk.endAd, 'play reported during an ad');
    sdk.isPlaying = isPlaying;
  };
  return sdk;
}

function poki({ strict, demand, count, showAd, setPlaying, mode }) {
  let [isSettled, hasInput] = [false, false];
  for (const type of ['pointerdown', 'keydown']) addEventListener(type, () => (hasInput = true), true);
  window.PokiSDK = strict(
    {
      async init() {
        demand(!count('init'), 'init twice');
        await new Promise((done) => setTimeout(done));
        isSettled = true;
        if (mode === 'refusing') throw new Error('Ad blocker');
      },
      gameLoadingFinished: () => demand(!count('gameLoadingFinished'), 'loading finished twice'),
      gameplayStart: () => (demand(hasInput, 'play before any input'), setPlaying(true)),
      gameplayStop: () => setPlaying(false),
      commercialBreak: () => showAd().then(() => {}),
      rewardedBreak: showAd,
    },
    (name) => {
      demand(name === 'init' || isSettled, `${name} before init`);
      demand(/^(init|gameLoadingFinished)$/.test(name) || count('gameLoadingFinished'), `${name} while loading`);
    },
  );
}

function crazygames(sdk) {
  const { strict, demand, count, showAd, setPlaying, mode } = sdk;
  let isSettled = false;
  const module = (members) =>
    strict(members, (name) => demand(isSettled && mode !== 'refusing', `${name} while the SDK is not usable`));
  const afterLoading = (name) => demand(count('loadingStop'), `${name} while loading`);
  const SDK = strict({
    init: () => new Promise((done) => setTimeout(done)).then(() => void (isSettled = true)),
    environment: mode === 'refusing' ? 'disabled' : 'crazygames',
    user: module({ systemInfo: { locale: 'de-DE' } }),
    game: module({
      settings: { muteAudio: true, disableChat: false },
      addSettingsChangeListener: (listener) => void (sdk.setMuted = (muteAudio) => listener({ muteAudio })),
      loadingStart() {},
      loadingStop: () => demand(count('loadingStart') > count('loadingStop'), 'loadingStop without loadingStart'),
      gameplayStart: () => (afterLoading('play'), setPlaying(true)),
      gameplayStop: () => setPlaying(false),
    }),
    ad: module({
      requestAd(type, { adStarted, adFinished, adError }) {
        afterLoading('an ad');
        demand(['midgame', 'rewarded'].includes(type), `an ad of type ${type}`);
        sdk.calls.push(type);
        showAd().then((filled) => (filled ? (adStarted(), adFinished()) : adError({ code: 'unfilled' })));
      },
    }),
    data: module({
      getItem: (key) => sessionStorage.getItem(key),
      setItem(key, text) {
        demand(typeof key === 'string' && typeof text === 'string', 'a save that is not text');
        sessionStorage.setItem(key, text);
      },
    }),
  });
  window.CrazyGames = { SDK };
}

function youtube(sdk) {
  const { strict, demand, count, showAd } = sdk;
  demand(!customElements.get('game-canvas'), 'game code before the SDK');
  const forbid = (holder, name) =>
    Object.defineProperty(holder, name, { get: () => void demand(false, `read ${name}`) });
  forbid(window, 'localStorage');
  for (const name of ['hidden', 'visibilityState']) forbid(document, name);
  for (const name of ['language', 'languages']) forbid(navigator, name);
  const { addEventListener: listen } = EventTarget.prototype;
  EventTarget.prototype.addEventListener = function (type, ...rest) {
    demand(type !== 'visibilitychange', 'listened for visibilitychange');
    listen.call(this ?? window, type, ...rest);
  };
  addEventListener('keydown', (event) => demand(event.key !== 'Escape' || !event.defaultPrevented, 'took Escape'));

  let hasLoaded = false;
  const whenReady = (name) => demand(count('gameReady'), `${name} before gameReady`);
  window.ytgame = strict({
    IN_PLAYABLES_ENV: true,
    game: strict({
      firstFrameReady: () => demand(!count('firstFrameReady'), 'firstFrameReady twice'),
      gameReady: () => demand(count('firstFrameReady') && !count('gameReady'), 'gameReady out of order'),
      async loadData() {
        await new Promise((done) => setTimeout(done));
        hasLoaded = true;
        return sessionStorage.getItem('cloud') ?? '';
      },
      async saveData(text) {
        demand(hasLoaded, 'saveData before loadData');
        demand(typeof text === 'string' && !/\p{Surrogate}/u.test(text), 'a save that is not well-formed text');
        sessionStorage.setItem('cloud', text);
      },
    }),
    system: strict({
      isAudioEnabled: () => false,
      onAudioEnabledChange: (listener) => void (sdk.setMuted = (muted) => listener(!muted)),
      onPause: (listener) => void (sdk.pause = listener),
      onResume: (listener) => void (sdk.resume = listener),
      getLanguage: async () => 'de-DE',
    }),
    engagement: strict(
      { sendScore: async ({ value }) => demand(Number.isSafeInteger(value), `a score of ${value}`) },
      whenReady,
    ),
    ads: strict(
      {
        requestInterstitialAd: () => showAd().then((filled) => filled || Promise.reject(undefined)),
        requestRewardedAd: (id) => (demand(id && typeof id === 'string', 'a reward with no id'), showAd()),
      },
      whenReady,
    ),
  });
}

const script = (standIn) => `(${standIn})((${harness})());`;

/** By target: the address that the portal documents for its SDK, and the script to serve in its place. */
export const STAND_INS = {
  itch: { script: script(() => {}) },
  poki: { address: 'https://game-cdn.poki.com/scripts/v2/poki-sdk.js', script: script(poki) },
  crazygames: { address: 'https://sdk.crazygames.com/crazygames-sdk-v3.js', script: script(crazygames) },
  youtube: { address: 'https://www.youtube.com/game_api/v1', script: script(youtube) },
};
