/* global embed, play, eventually, pixelOf */
// What a page may rely on, whichever of the two elements it uses.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { gameRoute } from '../support/games.js';
import { png, screenshot, usePages } from '../support/page.js';
import './own-process.js';

const routes = {
  '/games/subject.js': await gameRoute('test/frame/subject.js'),
  '/games/note.txt': 'beside the module',
  '/elsewhere/note.txt': 'elsewhere',
  '/games/nothing.js': 'export default 1',
  '/poster.png': png(1, 1, () => [0, 0, 255, 255]),
};
const site = usePages(routes);

for (const tag of ['game-canvas', 'game-frame']) {
  describe(`the contract of <${tag}>`, () => {
    const open = (body = '', options) =>
      site.open(
        `${body}<script>tag = '${tag}'</script><script type="module" src="/test/frame/embed.js"></script>`,
        options,
      );

    /** A frame's picture reaches the screen in its own time. */
    async function assertColors(page, expected) {
      const deadline = Date.now() + 20_000;
      for (;;) {
        await page.evaluate(() => step());
        const { at } = await screenshot(page);
        const colors = expected.map(([x, y]) => [x, y, at(x, y)]);
        if (`${colors}` === `${expected}` || Date.now() > deadline) return assert.deepEqual(colors, expected);
      }
    }

    it('launches at its natural size, with flags from attributes and from launch, and its assets', async () => {
      const page = await open();
      const seen = await page.evaluate(async () => {
        const it = (window.it = embed(window.tag, { color: 'lime', lives: 1 }));
        const progress = [];
        it.addEventListener('game-progress', ({ detail }) => progress.push(detail));
        it.send('echo', new Map([['early', [1]]]));
        await it.launch({ lives: 5 });
        const { lives, size } = await it.ask('report');
        const early = [...(await it.hear('echo'))];
        return [
          it.state,
          it.fired,
          progress,
          [it.offsetWidth, it.offsetHeight],
          lives,
          size,
          early,
          await it.ask('note'),
        ];
      });
      const progress = [0, 1].map((loaded) => ({ loaded, total: 1 }));
      assert.deepEqual(seen, [
        'running',
        ['launch'],
        progress,
        [200, 100],
        5,
        [100, 50],
        [['early', [1]]],
        'beside the module',
      ]);
      await assertColors(page, [[199, 99, '00ff00'], [201, 50, 'ffffff']]); // prettier-ignore
    });

    it('follows its attributes and its box, and outlives a bad flag', async () => {
      const page = await open();
      const seen = await page.evaluate(async () => {
        const it = await play(window.tag, { 'base-url': 'elsewhere', style: 'width:300px;height:300px' });
        it.setAttribute('lives', 'many');
        await until(() => it.errors.length > 0);
        it.setAttribute('lives', '9');
        it.setAttribute('color', 'blue');
        await it.hear('FlagsChanged');
        window.it = it;
        return [it.errors.map(({ code }) => code), (await it.ask('report')).lives, await it.ask('note')];
      });
      assert.deepEqual(seen, [['bad-flag'], 9, 'elsewhere']);
      await assertColors(page, [[150, 70, 'ffffff'], [150, 80, '0000ff']]); // prettier-ignore
      const resized = await page.evaluate(() => ((window.it.fit = 'resize'), window.it.hear('ViewportResize')));
      assert.deepEqual([resized.width, resized.height], [150, 150]);
    });

    it('waits behind its poster for a click, and then has the keys', async () => {
      const page = await open();
      await page.evaluate(() => {
        window.it = embed(window.tag, { start: 'click', poster: '/poster.png', width: 200, height: 100 });
        window.it.innerHTML = '<button slot="play">Go</button>';
      });
      await assertColors(page, [[5, 5, '0000ff']]);
      await page.click('button');
      await page.evaluate(() => window.it.ask('echo').then(() => window.it.ask('echo')));
      for (const key of ['KeyW', 'KeyA']) {
        await page.keyboard.press(key);
        assert.equal((await page.evaluate(() => window.it.hear('KeyDown'))).code, key);
      }
      assert.equal((await page.evaluate(() => window.it.hear('FocusChange'))).focused, true);
    });

    it('takes the focus by a click, by focus() and as one stop of Tab', async () => {
      const page = await open('<input id="before" style="position:fixed;right:0"><main></main><input id="after">');
      await page.evaluate(async () => void (window.it = await play(window.tag, {}, document.querySelector('main'))));
      const focusChange = () =>
        page.evaluate(async () => {
          const { focused } = await window.it.hear('FocusChange');
          // The page may learn of the focus later than a frame in another process.
          const isTold = ({ activeElement, body }) =>
            activeElement !== body && (activeElement === window.it) === focused;
          await until(() => isTold(document));
          return [focused, document.activeElement.id || document.activeElement.localName];
        });
      await assertColors(page, [[50, 40, 'ff0000']]);
      await page.mouse.click(50, 40);
      assert.deepEqual(await focusChange(), [true, tag]);
      assert.deepEqual((await page.evaluate(() => window.it.hear('Click'))).position, { x: 25, y: 20 });
      await page.keyboard.press('Tab');
      assert.deepEqual(await focusChange(), [false, 'after']);
      await page.evaluate(() => window.it.focus());
      assert.deepEqual(await focusChange(), [true, tag]);
      await page.focus('#before');
      assert.deepEqual(await focusChange(), [false, 'before']);
      await page.keyboard.press('Tab');
      assert.deepEqual(await focusChange(), [true, tag]);
      await page.keyboard.down('Shift');
      await page.keyboard.press('Tab');
      await page.keyboard.up('Shift');
      assert.deepEqual(await focusChange(), [false, 'before']);
    });

    it('pauses for each reason and out of sight, changes scene, halts and starts afresh', async () => {
      const page = await open();
      const seen = await page.evaluate(async () => {
        const it = await play(window.tag);
        const scene = new Promise((resolve) => it.addEventListener('game-scene', ({ detail }) => resolve(detail)));
        it.send('scene', 'second');
        await it.ask('echo');
        await it.ask('echo');
        it.pause('ad');
        it.paused = true;
        it.resume('ad');
        it.send('echo');
        // A picture is a round trip, after which the message would have been answered.
        for (let trip = 0; trip < 3; trip++) await it.toBlob().then(() => (step(), settle()));
        const whilePaused = [it.state, it.heard.filter(({ name }) => name === 'echo').length];
        it.paused = false;
        await it.hear('echo');
        it.hidden = true;
        await until(() => it.state === 'paused');
        it.hidden = false;
        await until(() => it.state === 'running');
        it.halt();
        const left = [it.state, it.shadowRoot.querySelector('iframe,canvas'), it.controls];
        await it.launch();
        return [await scene, whilePaused, left, `${it.fired}`];
      });
      assert.deepEqual(seen, [
        { from: 'first', to: 'second' },
        ['paused', 0],
        ['halted', null, {}],
        'launch,pause,resume,pause,resume,halt,launch',
      ]);
    });

    it('reports each failure with its code, and shows its message as text', async () => {
      const page = await open();
      const seen = await page.evaluate(async () => {
        const failures = [
          { lives: 'many' },
          { src: '/games/gone.js' },
          { src: '/games/nothing.js' },
          { src: 'data:,' },
        ];
        const codes = [];
        for (const attributes of [...failures, { 'base-url': 'gone' }]) {
          codes.push(await play(window.tag, attributes).catch(({ code }) => code));
        }
        const halted = embed(window.tag);
        codes.push((await Promise.all([halted.launch().catch(({ name }) => name), halted.halt()]))[0]);
        const it = await play(window.tag, { style: 'position:fixed;top:0' });
        it.send('crash');
        await until(() => (step(), it.state === 'error'));
        await settle();
        return [codes, it.errors[0].code, part(it, 'error').textContent];
      });
      assert.deepEqual(seen, [
        ['bad-flag', 'src-failed', 'not-a-game', 'src-refused', 'asset-failed', 'AbortError'],
        'exception',
        `<${tag} game="subject">: the game threw an error: <b>on purpose</b>`,
      ]);
    });

    it('gives a picture of its frame, and records and plays replays', async () => {
      const page = await open();
      const seen = await page.evaluate(async () => {
        const it = embed(window.tag, { color: 'blue' });
        const early = await it.toBlob().catch(({ name }) => name);
        await it.launch();
        const pixel = await pixelOf(it, 200, 199, 99);
        const picture = [(await it.toBlob()).type, (await it.toBlob('image/jpeg', 0.5)).type, pixel];

        await eventually(async () => (await it.ask('report')).frames >= 10);
        const { replay } = it.controls;
        const file = await replay.save();
        const refused = await replay.play(new Uint8Array(9)).catch(({ code }) => code);
        it.pause();
        await replay.play(file);
        await replay.seek(replay.duration);
        const shown = [replay.playing, replay.duration > 0, replay.time === replay.duration];
        replay.stop();
        return [early, picture, refused, shown, replay.playing];
      });
      const picture = ['image/png', 'image/jpeg', '0,0,255,255'];
      assert.deepEqual(seen, ['InvalidStateError', picture, 'bad-replay', [true, true, true], false]);
    });

    for (const [where, hasStore] of [
      ['localStorage', false],
      ["the page's store", true],
    ]) {
      // prettier-ignore
      it(`keeps a save in ${where}, though the page halts the game on its word`, async () => {
        const page = await open();
        const seen = await page.evaluate(async (hasStore) => {
          localStorage.clear();
          const texts = new Map();
          const slowly = (work) => (...args) => settle().then(() => work(...args)); // prettier-ignore
          const { defineStore } = await import('/dist/game-store.js');
          const store = defineStore({
            get: slowly((namespace, key) => texts.get(`${namespace}/${key}`)),
            set: slowly((namespace, key, text) => texts.set(`${namespace}/${key}`, text)),
            delete: slowly((namespace, key) => texts.delete(`${namespace}/${key}`)),
            keys: slowly(() => [...texts.keys()].map((name) => name.split('/')[1])),
          });
          const it = Object.assign(embed(window.tag, { 'storage-key': 'mine' }), { portal: hasStore ? { store } : null });
          await it.launch();
          it.addEventListener('game-message', ({ detail }) => detail.name === 'saving' && it.halt());
          await it.ask('save', { level: 4 }, 'saving');
          await it.launch();
          const { value } = await it.ask('load', undefined, 'StoreLoaded');
          const { keys } = await it.ask('list', undefined, 'StoreListed');
          const names = () => [...texts.keys(), ...Object.keys(localStorage)];
          const stored = names();
          await it.ask('clear', undefined, 'StoreCleared');
          await until(() => names().length === 0);
          return [value, keys, stored];
        }, hasStore);
        assert.deepEqual(seen, [{ level: 4 }, ['slot'], [hasStore ? 'mine/slot' : 'game-canvas:"mine":slot']]);
      });
    }

    it('finishes the saves that still wait for a slow store at a halt, before the next run reads them', async () => {
      const page = await open();
      const seen = await page.evaluate(async () => {
        const texts = new Map();
        let reply;
        const gate = new Promise((resolve) => (reply = resolve));
        const { defineStore } = await import('/dist/game-store.js');
        const store = defineStore({
          get: (_, key) => gate.then(() => texts.get(key)),
          set: (_, key, text) => gate.then(() => texts.set(key, text)),
          delete: (_, key) => gate.then(() => texts.delete(key)),
          keys: () => gate.then(() => [...texts.keys()]),
        });
        const it = Object.assign(embed(window.tag), { portal: { store } });
        await it.launch();
        for (const level of [4, 5]) await it.ask('save', { level }, 'saving');
        it.halt();
        await it.launch();
        const before = texts.size;
        it.send('load');
        reply();
        return [before, (await it.hear('StoreLoaded')).value];
      });
      assert.deepEqual(seen, [0, { level: 5 }]);
    });

    it('speaks to the portal, and is paused during its ad', async () => {
      const page = await open();
      const seen = await page.evaluate(async () => {
        const calls = [];
        const it = embed(window.tag);
        const noting = (name) => [name, (value) => void calls.push(`${name} ${value ?? ''}`.trim())];
        it.portal = {
          ...Object.fromEntries(['ready', 'playStarted', 'playStopped', 'score'].map(noting)),
          locale: 'cy',
          rewardedAd: async (name) => (calls.push(`ad ${name} ${it.state}`), await settle(), true),
        };
        await it.launch();
        const { locale, hasRewardedAds } = await it.ask('play', undefined, 'PortalInfo');
        const { earned } = await it.ask('reward', undefined, 'PortalRewardedAdEnded');
        await until(() => calls.length === 6);
        it.halt();
        await settle();
        return [locale, hasRewardedAds, earned, `${calls}`];
      });
      const calls = 'ready,playStarted,score 7,playStopped,ad life paused,playStarted,playStopped';
      assert.deepEqual(seen, ['cy', true, true, calls]);
    });

    for (const isMissing of [false, true]) {
      it(isMissing ? 'covers the window where there is no full screen' : 'goes full screen', async () => {
        const page = await open();
        await page.evaluate(async (isMissing) => {
          if (isMissing) delete Element.prototype.requestFullscreen;
          window.it = await play(window.tag);
        }, isMissing);
        await assertColors(page, [[50, 40, 'ff0000']]);
        await page.mouse.click(50, 40);
        await page.evaluate(() => window.it.hear('FocusChange'));
        for (const wanted of [true, false]) {
          await page.keyboard.press('KeyF');
          const seen = await page.evaluate(async () => [
            (await window.it.hear('FullScreenChange')).fullScreen,
            document.fullscreenElement === window.it,
            window.it.offsetWidth > 200,
          ]);
          assert.deepEqual(seen, [wanted, wanted && !isMissing, wanted]);
        }
      });
    }
  });
}
