// When the audio context may run. A driver's script counts as a gesture, so the pages here report by request.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { synthesise } from '../../scripts/art/synth.js';
import { usePages } from '../support/page.js';
import { tapAudio } from './tap-audio.js';

/** Runs in the page. The game plays a sound for the message `play`, and loops one from the message `music`. */
async function jukebox(...sources) {
  const { Asset, Outcome, PlaySound, Music, SceneUpdateFragment } = engine;
  const sound = Asset.audio(...(sources.length > 0 ? sources : ['tone.wav']));
  const game = probe({
    assets: [sound],
    initialModel: () => false,
    updateModel: (_, music, { name }) =>
      Outcome.of(music || name === 'music', name === 'play' ? [PlaySound(sound)] : []),
    present: (_, music) => (music ? SceneUpdateFragment.empty.addAudio(Music(sound, { fade: 0 })) : []),
  });
  const element = await launch(game);
  return Object.assign(element, { tell: (name) => (element.send(name), step(), window.playing()) });
}

/** Runs in the page. It asks for a sound only once the browser has forgotten the tap, which may be what launches it. */
async function playLongAfterTap(launchesOnTap) {
  await until(() => window.engine);
  const forgotten = () => until(() => !navigator.userActivation.isActive);
  let element = !launchesOnTap && (await window.jukebox());
  const tapped = new Promise((resolve) => addEventListener('click', () => setTimeout(resolve)));
  await fetch('/report?ready');
  await tapped;
  // The sound's file comes too late for the tap as well.
  const { fetch: fetchNow } = window;
  window.fetch = (...given) => forgotten().then(() => fetchNow(...given));
  element ||= await window.jukebox();
  await forgotten();
  const sounds = element.tell('play');
  const isHeard =
    sounds.length > 0 &&
    (await until(() => window.loudness() > 0.1).then(
      () => true,
      () => false,
    ));
  await fetch(`/report?${isHeard ? 'heard' : 'silent'}`);
}

const OGG = Buffer.concat([Buffer.from('OggS'), Buffer.alloc(24), Buffer.from('\x01vorbis')]);

describe('unlocking audio', () => {
  let onReport;
  const nextReport = () => new Promise((resolve) => (onReport = resolve));
  const site = usePages(
    {
      '/tone.wav': synthesise([{ length: 90, from: 440 }], { rate: 8000 }),
      '/theme.ogg': OGG,
      '/cut.wav': readFileSync('demo/snake/assets/eat.wav').subarray(0, 20),
      '/report': (request, response) => (response.end(), onReport(request.url.split('?')[1])),
    },
    { iPhone: true },
  );
  const open = (script = '') =>
    site.open(`<script>window.jukebox = ${jukebox};${script}</script>`, { prepare: tapAudio });

  for (const launchesOnTap of [false, true]) {
    it(`plays a sound that comes long after the tap${launchesOnTap ? ' that launched the game' : ''}`, async () => {
      const ready = nextReport();
      const page = await open(`(${playLongAfterTap})(${launchesOnTap})`);
      await ready;
      const result = nextReport();
      await page.mouse.click(10, 10);
      assert.equal(await result, 'heard');
    });
  }

  it('suspends the context while every game is paused, and no sooner', async () => {
    const page = await open();
    await page.evaluate(async () => (window.games = [await window.jukebox(), await window.jukebox()]).length);
    await page.mouse.click(10, 10);
    const seen = await page.evaluate(async () => {
      const [one, other] = window.games;
      await until(() => one.tell('music').length + other.tell('music').length === 4 && window.loudness() > 0.1);
      one.pause();
      await settle();
      const withOne = window.audioContext.state;
      other.pause();
      await until(() => window.audioContext.state === 'suspended');
      one.resume();
      await until(() => window.audioContext.state === 'running');
      return [withOne, window.playing()];
    });
    assert.deepEqual(seen, ['running', ['loop 1']]);
  });

  it('obeys a pause during an interruption, and brings the music back after it', async () => {
    const page = await open();
    await page.evaluate(async () => void (window.it = await window.jukebox()));
    await page.mouse.click(10, 10);
    const during = await page.evaluate(async () => {
      await until(() => window.it.tell('music').length > 0 && window.loudness() > 0.1);
      // As iOS does for a call: the context stops, and refuses to resume.
      const context = window.audioContext;
      const fake = { configurable: true, value: () => Promise.reject(new DOMException('', 'InvalidStateError')) };
      Object.defineProperties(context, { state: { configurable: true, value: 'interrupted' }, resume: fake });
      await context.suspend();
      context.dispatchEvent(new Event('statechange'));
      window.it.pause();
      window.it.resume();
      const effects = window.it.tell('play').filter((voice) => voice.startsWith('once'));
      window.it.pause();
      delete context.state;
      delete context.resume;
      context.dispatchEvent(new Event('statechange'));
      await settle();
      return [effects, window.playing()];
    });
    assert.deepEqual(during, [[], []]);
    await page.evaluate(() => window.it.resume());
    await page.mouse.click(10, 10);
    const after = await page.evaluate(async () => {
      await until(() => (step(), window.audioContext.state === 'running'));
      const playing = window.playing();
      window.it.pause();
      return [playing, window.playing()];
    });
    assert.deepEqual(after, [['loop 1'], []]);
  });

  it('plays on without a sound whose format the browser lacks, but not without a damaged or missing one', async () => {
    const page = await open(`{
      const { canPlayType } = HTMLMediaElement.prototype;
      HTMLMediaElement.prototype.canPlayType = function (type) {
        return /ogg/.test(type) && !window.hasOgg ? '' : canPlayType.call(this, type);
      };
    }`);
    const seen = await page.evaluate(async () => {
      const result = (...sources) =>
        window.jukebox(...sources).then(
          (it) => (it.tell('play'), it.state),
          ({ code }) => code,
        );
      const lacking = [
        await result('theme.ogg'),
        await result('theme.ogg', 'gone.mp3'),
        await result('cut.wav', 'theme.ogg'),
      ];
      window.hasOgg = true;
      return [...lacking, await result('theme.ogg?again')];
    });
    assert.deepEqual(seen, ['running', 'asset-failed', 'asset-invalid', 'asset-invalid']);
    assert.equal(page.logs.filter((line) => /theme\.ogg is silent.*audio\/ogg.*fallback/.test(line)).length, 1);
  });
});
