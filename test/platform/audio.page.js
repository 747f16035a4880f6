import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { synthesise } from '../../scripts/art/synth.js';
import { usePages } from '../support/page.js';
import { tapAudio } from './tap-audio.js';

/** Runs in the page. The game plays a sound for the message `play`, and declares the options sent as `music`. */
async function launchJukebox(attributes, sound = engine.Asset.audio('tone.wav')) {
  const { Outcome, PlaySound, Music, SceneUpdateFragment, Volumes } = engine;
  const game = probe({
    assets: [sound],
    initialModel: () => null,
    updateModel: (_, music, { name, data }) =>
      name === 'play' ? Outcome.of(music, [PlaySound(sound, data)]) : name === 'music' ? data : music,
    present: (_, music) =>
      music
        ? SceneUpdateFragment.empty.addAudio(Music(sound, music), ...(music.levels ? [Volumes(music.levels)] : []))
        : [],
  });
  const element = await launch(game, attributes);
  return Object.assign(element, { tell: (name, data) => (element.send(name, data), step(), window.playing()) });
}

describe('audio', () => {
  let onReport;
  const site = usePages({
    '/tone.wav': synthesise([{ length: 90, from: 440 }], { rate: 8000 }),
    '/hum.wav': synthesise([{ length: 0.1, from: 440 }], { rate: 8000 }),
    '/junk.ogg': 'junk',
    '/report': (request, response) => (response.end(), onReport(request.url.split('?')[1])),
  });
  const openLocked = (script = '') =>
    site.open(`<script>window.jukebox = ${launchJukebox};${script}</script>`, { prepare: tapAudio });

  /** A silent game holds the audio context, so that the click can unlock it for the games to come. */
  async function open() {
    const page = await openLocked();
    await page.evaluate(async () => {
      window.keysBefore = ['keysBefore', ...Reflect.ownKeys(window)];
      await window.jukebox();
    });
    await page.mouse.click(10, 10);
    await page.evaluate(() => until(() => window.audioContext.hasRun));
    return page;
  }

  it('sounds at the speakers, falls silent on mute, and writes no global', async () => {
    const page = await open();
    const added = await page.evaluate(async () => {
      const element = await window.jukebox();
      element.tell('play');
      await until(() => window.loudness() > 0.1);
      element.muted = true;
      await until(() => window.loudness() === 0);
      return Reflect.ownKeys(window).filter((key) => !window.keysBefore.includes(key));
    });
    assert.deepEqual(added, []);
  });

  it('obeys the declared volumes, for sounds that are already playing too', async () => {
    const page = await open();
    const heard = await page.evaluate(async () => {
      const element = await window.jukebox();
      element.tell('play', { volume: 0.5 });
      element.tell('music', { fade: 0, levels: { master: 0.5, music: 0.4, effects: 0.8 } });
      return [element.tell('play', { channel: 'music' }), element.tell('music', { fade: 0 })];
    });
    assert.deepEqual(heard, [
      ['once 0.2', 'loop 0.2', 'once 0.2'],
      ['once 0.5', 'loop 1', 'once 1'],
    ]);
  });

  it('pans a synthesised loop from one speaker to the other', async () => {
    const page = await open();
    const loudest = await page.evaluate(async () => {
      const element = await window.jukebox({}, engine.Asset.synth({ wave: 'sine', duration: 20 }));
      for (const [pan, near, far] of [
        [-1, 0, 1],
        [1, 1, 0],
      ]) {
        element.tell('music', { fade: 0, pan });
        await until(() => window.sides()[near] > 0.2 && window.sides()[far] < 0.001);
      }
      return Math.max(...window.sides());
    });
    assert.ok(loudest <= 0.5 * Math.SQRT2 + 0.01, `${loudest}`);
  });

  it('drops sounds while audio is locked, and starts loops on unlock', async () => {
    // page.evaluate may count as a gesture, so the page reports by itself.
    const playUnasked = async () => {
      await until(() => window.engine);
      const element = await window.jukebox();
      ['play', 'play'].forEach((name) => element.tell(name));
      await fetch(`/report?${element.tell('music', { fade: 0 }).length}`);
    };
    const report = new Promise((resolve) => (onReport = resolve));
    const page = await openLocked(`(${playUnasked})()`);
    assert.equal(await report, '0');
    await page.mouse.click(10, 10);
    const heard = () => until(() => (step(), window.loudness() > 0.1)).then(window.playing);
    assert.deepEqual(await page.evaluate(heard), ['loop 1']);
  });

  it('waits for the player even where the browser allows autoplay', async () => {
    const page = await open();
    const seen = await page.evaluate(async () => {
      const element = await window.jukebox();
      element.tell('play');
      await until(() => window.loudness() > 0.1);
      // The context runs, as it does from the start where autoplay is allowed.
      const userActivation = { hasBeenActive: false };
      Object.defineProperty(navigator, 'userActivation', { value: userActivation });
      const untouched = element.tell('music', { fade: 0 });
      userActivation.hasBeenActive = true;
      return [untouched, element.tell('wait')];
    });
    assert.deepEqual(seen, [['once 1'], ['once 1', 'loop 1']]);
  });

  it('mutes, pauses and halts one game and leaves the other, though they share the sound', async () => {
    const page = await open();
    const seen = await page.evaluate(async () => {
      const [one, other] = [await window.jukebox({ volume: 0.5 }), await window.jukebox()];
      other.tell('play', { volume: 0.9 });
      one.tell('play', { volume: 0.4 });
      const actions = [
        () => {},
        () => ((one.muted = true), one.mute('ad'), one.tell('play')),
        () => (one.muted = false),
        () => one.unmute('ad'),
        () => (one.volume = 1),
        () => (one.style.display = 'none'),
        () => (one.style.display = ''),
        () => one.halt(),
      ];
      const seen = [];
      for (const act of actions) {
        act();
        await settle();
        seen.push(window.playing());
      }
      return seen;
    });
    const own = [['once 0.2'], ['once 0'], ['once 0'], ['once 0.2'], ['once 0.4'], [], ['once 0.4'], []];
    assert.deepEqual(
      seen,
      own.map((voices) => ['once 0.9', ...voices]),
    );
  });

  it('never gives one game the voice that another has paused', async () => {
    const page = await open();
    const seen = await page.evaluate(async () => {
      const [one, other] = [await window.jukebox(), await window.jukebox()];
      one.tell('music', { volume: 0.3, fade: 0 });
      one.pause();
      const meanwhile = other.tell('play', { volume: 0.9 });
      one.resume();
      return [meanwhile, window.playing()];
    });
    assert.deepEqual(seen, [['once 0.9'], ['once 0.9', 'loop 0.3']]);
  });

  it('resumes a loop that was paused just after its end', async () => {
    const page = await open();
    const seen = await page.evaluate(async () => {
      const element = await window.jukebox({}, engine.Asset.audio('hum.wav'));
      element.tell('music', { fade: 0 });
      await until(() => window.loudness() > 0.1);
      // The loop goes round during a long task.
      for (const end = performance.now() + 300; performance.now() < end;);
      element.pause();
      element.resume();
      return window.playing();
    });
    assert.deepEqual(seen, ['loop 1']);
  });

  it('limits voices, for a sound and for the game', async () => {
    const page = await open();
    const seen = await page.evaluate(async () => {
      const element = await window.jukebox();
      const few = [0.1, 0.2, 0.3].map((volume) => element.tell('play', { volume, rate: 2, voices: 2 })).at(-1);
      for (let i = 0; i < 50; i++) element.tell('play');
      return [few, window.playing().length];
    });
    assert.deepEqual(seen, [['once 0.2 at 2', 'once 0.3 at 2'], 32]);
  });

  it('keeps music while it is declared, through a pause, and fades it when not', async () => {
    const page = await open();
    const seen = await page.evaluate(async () => {
      const element = await window.jukebox();
      const after = (frames) => (step(frames), window.playing());
      element.tell('music', { volume: 0.8, fade: 1 });
      const seen = [after(30), after(60)];
      element.pause();
      seen.push(after(1));
      element.resume();
      seen.push(element.tell('music', { volume: 0.6, fade: 1, rate: 1.5 }));
      element.send('music', null);
      return [...seen, after(30), after(31)];
    });
    assert.deepEqual(seen, [['loop 0.4'], ['loop 0.8'], [], ['loop 0.6 at 1.5'], ['loop 0.3 at 1.5'], []]);
  });

  it('falls back to a format that loads', async () => {
    const page = await open();
    const seen = await page.evaluate(async () =>
      (await window.jukebox({}, engine.Asset.audio('missing.opus', 'junk.ogg', 'tone.wav'))).tell('play'),
    );
    assert.deepEqual(seen, ['once 1']);
  });
});
