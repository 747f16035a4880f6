import { expect } from '@open-wc/testing';
import { Outcome, Point, Store, defineGame } from 'game-canvas';
import 'game-canvas/element';
import { Portal, defineStore } from 'game-canvas/portal';
import { isOutsideEvent } from '../../src/runtime/replay/outside-events.js';

const { setTimeout: realTimeout } = window;
const settle = () => new Promise((done) => realTimeout(done));

/** A promise with its `resolve` and `reject`. */
function deferred() {
  const ends = {};
  return Object.assign(new Promise((resolve, reject) => Object.assign(ends, { resolve, reject })), ends);
}

/** Frames come only from `frame(...commands)`, which gives the portal and store events that the game got in it. */
async function launch(portal, react = () => []) {
  let [session, commands, heard] = [undefined, [], []];
  const game = defineGame({
    name: 'talker',
    config: { width: 8, height: 8 },
    plugins: [{ name: 'probe', attach: (given) => (session = given) }],
    updateModel(_, model, event) {
      if (/^(Portal|Store)/.test(event.type)) heard.push(event);
      return Outcome.of(model, event.type === 'HostMessage' ? commands : react(event));
    },
  });
  const element = Object.assign(document.createElement('game-canvas'), { game, portal, start: 'manual' });
  document.body.prepend(element);
  await element.launch();
  // The test steps the game. The page's own frames would race with it.
  session.hook('replace', { frame: (next, delta) => delta === 1 / 50 && next(delta) });
  async function frame(...given) {
    commands = given;
    element.send('go');
    session.advance(1 / 50);
    await settle();
    const events = heard.splice(0);
    expect(
      events.filter((event) => !isOutsideEvent(event)),
      'events that a replay would refuse',
    ).to.eql([]);
    return events;
  }
  return { element, frame, host: session.host };
}

const { warn } = console;
let timers;

beforeEach(() => {
  console.warn = () => {};
  // Time limits pass only when a test says so.
  timers = [];
  window.setTimeout = (run, delay) => (delay >= 10_000 ? -timers.push({ run, delay }) : realTimeout(run, delay));
});

afterEach(() => {
  for (const element of document.querySelectorAll('game-canvas')) element.remove();
  console.warn = warn;
  window.setTimeout = realTimeout;
});

async function expire(delay) {
  expect(timers.at(-1).delay).to.equal(delay);
  timers.at(-1).run();
  await settle();
}

describe('a portal', () => {
  function listening(results = {}) {
    const calls = [];
    const methods = ['ready', 'playStarted', 'playStopped', 'score', 'adBreak', 'rewardedAd'];
    const listen = (name) => [name, (...given) => (calls.push([name, ...given].join(' ')), results[name]?.())];
    return [Object.fromEntries(methods.map(listen)), calls];
  }

  it('hears ready once and first, and play in turns, whatever the game says', async () => {
    const [portal, calls] = listening();
    const { element, frame } = await launch(portal);
    await frame(Portal.PlayStopped(), Portal.PlayStarted(), Portal.PlayStarted(), Portal.Ready(), Portal.Score(7));
    element.halt();
    await settle();
    expect(calls).to.eql(['ready', 'playStarted', 'score 7', 'playStopped']);
  });

  it('hears ready from a command that it has no other use for', async () => {
    for (const command of [Portal.PlayStopped(), Portal.AdBreak()]) {
      const [{ ready }, calls] = listening();
      const { frame } = await launch({ ready });
      await frame(command);
      expect(calls).to.eql(['ready']);
    }
  });

  it('shows ads one at a time, outside play, while the game is paused and silent', async () => {
    const ads = [deferred(), deferred()];
    const [portal, calls] = listening({ adBreak: () => ads[0], rewardedAd: () => ads[1] });
    const { element, frame, host } = await launch(portal);
    await frame(Portal.PlayStarted(), Portal.AdBreak(), Portal.RewardedAd('life'));
    for (const [index, call] of ['adBreak', 'rewardedAd life'].entries()) {
      expect([calls.at(-1), element.state, host.volume]).to.eql([call, 'paused', 0]);
      ads[index].resolve(true);
      await settle();
    }
    expect(calls).to.eql(['ready', 'playStarted', 'playStopped', 'adBreak', 'rewardedAd life', 'playStarted']);
    expect([element.state, host.volume]).to.eql(['running', 1]);
    expect(await frame()).to.eql([
      { type: 'PortalAdBreakEnded' },
      { type: 'PortalRewardedAdEnded', name: 'life', earned: true },
    ]);
  });

  const fail = () => {
    throw new Error('blocked');
  };
  for (const [what, portal, limit] of [
    ['is absent', undefined],
    ['has no ads', {}],
    ['throws', { ready: fail, rewardedAd: fail }],
    ['rejects', { rewardedAd: async () => fail() }],
    ['gives something other than true', { rewardedAd: () => 'closed' }],
    ['never answers', { rewardedAd: deferred }, 120_000],
    ['outlasts its own limit', { rewardedAd: deferred, adTimeout: 30 }, 30_000],
  ]) {
    it(`that ${what} leaves the game running, answered and unrewarded`, async () => {
      const { element, frame } = await launch(portal);
      await frame(Portal.RewardedAd('life'));
      if (limit) await expire(limit);
      expect(await frame()).to.eql([{ type: 'PortalRewardedAdEnded', name: 'life', earned: false }]);
      expect(element.state).to.equal('running');
    });
  }

  it("keeps its own pause and mute through an ad's end, and the game hears of those alone", async () => {
    const ad = deferred();
    const { element, frame, host } = await launch({ adBreak: () => ad });
    await frame(Portal.AdBreak());
    element.pause('menu');
    element.mute('menu');
    ad.resolve();
    await settle();
    expect([element.state, host.volume]).to.eql(['paused', 0]);
    element.resume('menu');
    expect((await frame()).slice(1)).to.eql([
      { type: 'PortalPauseChange', paused: true },
      { type: 'PortalMuteChange', muted: true },
      { type: 'PortalPauseChange', paused: false },
    ]);
  });

  it('leaves no pause behind when the game halts during an ad', async () => {
    const { element, frame } = await launch({ adBreak: deferred });
    await frame(Portal.AdBreak());
    element.halt();
    await element.launch();
    expect(element.state).to.equal('running');
  });

  it("gives the focus back after an ad's own button took it", async () => {
    const button = document.body.appendChild(document.createElement('button'));
    const { element, frame } = await launch({ adBreak: () => (button.focus(), button.remove()) });
    element.focus();
    await frame(Portal.AdBreak());
    expect(document.activeElement === element).to.equal(true);
  });

  it("gives its locale, else the browser's", async () => {
    for (const [portal, info] of [
      [
        { locale: 'pt-BR', rewardedAd: deferred },
        { locale: 'pt-BR', hasRewardedAds: true },
      ],
      [undefined, { locale: navigator.language, hasRewardedAds: false }],
    ]) {
      const { frame } = await launch(portal);
      await frame(Portal.GetInfo());
      expect(await frame()).to.eql([{ type: 'PortalInfo', ...info }]);
    }
  });

  it('is never sent a score or a reward that is not one', () => {
    expect(() => Portal.Score(NaN)).to.throw('finite number');
    expect(() => Portal.RewardedAd()).to.throw("reward's name");
  });
});

describe("a portal's store", () => {
  const record = (value, format = 1) => JSON.stringify({ format, version: 1, value });

  /** Each call waits for the promise that `gates` holds for it, once. */
  function cloud(entries = {}) {
    const [texts, gates] = [new Map(Object.entries(entries)), {}];
    const method = (name, use) => async (namespace, key, text) => {
      const gate = gates[name];
      delete gates[name];
      await gate;
      expect(namespace).to.equal('talker');
      return use(key, text);
    };
    const store = {
      get: method('get', (key) => texts.get(key) ?? null),
      set: method('set', (key, text) => texts.set(key, text)),
      delete: method('delete', (key) => texts.delete(key)),
      keys: method('keys', () => [...texts.keys()]),
    };
    return { store: defineStore(store), texts, gates };
  }

  const brief = (events) => events.map(({ type, reason, value, keys }) => reason ?? value ?? keys ?? type);

  it('takes the place of localStorage, and answers in order however slow it is', async () => {
    const { store, texts, gates } = cloud();
    const { frame } = await launch({ store });
    const slow = (gates.set = deferred());
    const bytes = new Uint8Array([1]);
    await frame(Store.Save('a', Point(1, 2)), Store.Save('b', bytes), Store.Load('b'), Store.Delete('b'), Store.List());
    bytes[0] = 2;
    expect(
      await frame(
        Store.Load('a'),
        Store.Save('c', () => {}),
        Store.Clear(),
      ),
    ).to.eql([]);
    slow.resolve();
    await settle();
    expect(brief(await frame())).to.eql([
      ...['StoreSaved', 'StoreSaved', new Uint8Array([1]), 'StoreDeleted', ['a']],
      ...[Point(1, 2), 'unsaveable', 'StoreCleared'],
    ]);
    expect([texts.size, Object.keys(localStorage).filter((key) => key.includes('talker'))]).to.eql([0, []]);
  });

  it('keeps the earlier save when a write fails, and says why', async () => {
    const { store, texts, gates } = cloud({ best: record(900) });
    const { frame } = await launch({ store });
    const reasons = [];
    for (const error of [new Error('offline'), new DOMException('', 'QuotaExceededError'), undefined]) {
      (gates.set = Promise.reject(error)).catch(() => {});
      await frame(Store.Save('best', 1));
      reasons.push(...brief(await frame()));
    }
    expect([reasons, texts.get('best')]).to.eql([['blocked', 'full', 'blocked'], record(900)]);
  });

  for (const how of ['is slow', 'fails', 'never ends']) {
    it(`takes no save over one that the game has not seen, when the load ${how}`, async () => {
      const { store, texts, gates } = cloud({ best: record(900) });
      const { frame } = await launch({ store });
      const load = (gates.get = deferred());
      await frame(Store.Load('best'));
      await frame(Store.Save('best', 10), Store.Save('other', 1));
      if (how === 'never ends') await expire(15_000);
      else load[how === 'fails' ? 'reject' : 'resolve']();
      await settle();
      expect(brief(await frame(Store.Load('best')))).to.eql([
        how === 'is slow' ? 900 : 'blocked',
        'blocked',
        'StoreSaved',
      ]);
      expect(brief(await frame(Store.Save('best', 910)))).to.eql([900]);
      expect(texts.get('best')).to.equal(record(910));
    });
  }

  describe('in the frame that tells the game of its save', () => {
    /** A game that adds to its coins for each `Earn`, and for the visit once it has loaded them. */
    async function collector() {
      const onTick = [];
      const { store, texts, gates } = cloud({ coins: record(900) });
      const load = (gates.get = deferred());
      let coins = 0;
      const game = await launch({ store }, ({ type, value }) => {
        if (type === 'StoreLoaded') return [Store.Save('coins', (coins = value + 10))];
        return type === 'Earn' ? [Store.Save('coins', ++coins)] : type === 'FrameTick' ? onTick : [];
      });
      const written = [];
      texts.set = (_, text) => written.push(JSON.parse(text).value);
      await game.frame(Store.Load('coins'));
      return { ...game, written, onTick, load: () => (load.resolve(), settle()) };
    }

    it('comes before input that arrived first', async () => {
      const { frame, host, load, written } = await collector();
      host.emit({ type: 'Earn' });
      await load();
      await frame();
      expect(written).to.eql([910, 911]);
    });

    it("takes no save from the game's own event, which comes before the news", async () => {
      const { frame, load, written } = await collector();
      await frame({ type: 'Earn' });
      await load();
      const heard = [...(await frame()), ...(await frame()), ...(await frame())];
      expect([brief(heard), written]).to.eql([[900, 'blocked', 'StoreSaved'], [910]]);
    });

    it('does not wait for ever on a game that has events of its own in every frame', async () => {
      const { frame, load, written, onTick } = await collector();
      onTick.push({ type: 'Earn' });
      await frame();
      await load();
      for (let count = 0; count < 12; count++) await frame();
      expect(written).to.eql([911]);
    });
  });

  it('must have every method, and come from defineStore', async () => {
    expect(() => defineStore({ get() {}, set() {}, keys() {} })).to.throw('no "delete"');
    const { host } = await launch({ store: { get() {}, set() {}, delete() {}, keys() {} } });
    expect(() => host.perform([Store.Save('a', 1)])).to.throw('defineStore');
  });

  it('lets no late write land on a newer one', async () => {
    const { store, texts, gates } = cloud();
    const { frame } = await launch({ store });
    const stuck = (gates.set = deferred());
    await frame(Store.Save('level', 1), Store.Save('level', 2));
    await expire(15_000);
    stuck.resolve();
    await settle();
    expect([brief(await frame()), texts.get('level')]).to.eql([['blocked', 'StoreSaved'], record(2)]);
  });

  it('finishes a save after a halt, before the next run loads', async () => {
    const { store, gates } = cloud();
    const first = await launch({ store });
    const slow = (gates.set = deferred());
    await first.frame(Store.Save('level', 3));
    first.element.halt();
    const { frame } = await launch({ store });
    await frame(Store.Load('level'));
    slow.resolve();
    await settle();
    expect(brief(await frame())).to.eql([3]);
  });

  it('sets a damaged text aside, and refuses to replace a newer one', async () => {
    const { store, texts } = cloud({ a: '{"cut', b: record(1, 99) });
    const { frame } = await launch({ store });
    await frame(Store.Load('a'), Store.Save('a', 1), Store.Save('b', 2), Store.List());
    expect(brief(await frame())).to.eql(['damaged', 'StoreSaved', 'newer', ['a', 'b']]);
    expect([texts.get('game-canvas-damaged:a'), texts.get('b')]).to.eql(['{"cut', record(1, 99)]);
  });
});
