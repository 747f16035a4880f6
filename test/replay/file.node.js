import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gunzipSync, gzipSync } from 'node:zlib';
import { Asset, Flag, Outcome, Point, Replay, SendToHost, Startup, defineGame } from 'game-canvas';
import { verifyReplay } from 'game-canvas/headless';
import { Recorder } from '../../dist/lib/src/runtime/replay/recorder.js';

const echo = (parts) =>
  defineGame({
    name: 'echo',
    version: '1',
    plugins: [Replay()],
    updateModel: (_, model, event) => (event.type === 'FrameTick' ? model : Outcome.of(model, [SendToHost('', event)])),
    ...parts,
  });
const game = echo();
const launch = { seed: 1, flags: {}, width: 10, height: 10, reducedMotion: false };
const click = (x, y) => ({ type: 'Click', id: 1, kind: 'mouse', position: Point(x, y) });

function record(frames) {
  const recorder = new Recorder(game.definition, launch, () => {});
  for (const events of frames) {
    recorder.addFrame(0.0167, events);
    recorder.addCommands(events.map((event) => SendToHost('', event)));
  }
  return recorder;
}

const good = Buffer.from(await record([[], [click(1, 2)], []]).save());

function pack(json) {
  const packed = gzipSync(json);
  const file = Buffer.concat([good.subarray(0, 13), packed]);
  file.writeUint32BE(packed.length, 9);
  return file;
}

const edited = (changes) => pack(JSON.stringify({ ...JSON.parse(gunzipSync(good.subarray(13))), ...changes }));
const refuses = (file, message, by = game, options) =>
  assert.rejects(verifyReplay(by, file, options), { code: 'bad-replay', message });

test('events come back exactly as they went in', async () => {
  const data = JSON.parse('{"__proto__": 1, "$": 0}');
  const values = [
    data,
    [undefined, NaN, -0],
    new Map([[Point(1, 1), new Date(5)]]),
    new Uint8Array([0, 255]),
    '\ud800',
  ];
  const events = [
    ...[click(3.5, -1 / 64), click(0.1, 1e12), click(-0, 0), click(2, 2)],
    ...values.map((data) => ({ type: 'HostMessage', name: 'n', data })),
  ];
  const result = await verifyReplay(game, await record([events.slice(0, 2), [], events.slice(2)]).save());
  assert.deepEqual(
    result.messages.map(({ data }) => data),
    events,
  );
  assert.deepEqual([result.frames, result.seconds, result.matches], [3, 0.0501, true]);
});

test('every truncation is refused as one, and no changed byte changes the result', async () => {
  const expected = await verifyReplay(game, good);
  for (let at = 0; at < good.length; at++) {
    await refuses(good.subarray(0, at), /is truncated/);
    const changed = good.map((byte, index) => (index === at ? byte ^ 0x10 : byte));
    // A few bytes of gzip's own header mean nothing.
    await verifyReplay(game, changed).then(
      (result) => assert.deepEqual(result, expected),
      (error) => assert.equal(error.code, 'bad-replay'),
    );
  }
});

test('another game, version or format is refused by name', async () => {
  await refuses(good, /of the game "echo", not of "other"/, echo({ name: 'other' }));
  await refuses(good, /version "1" of "echo", and this is version "2"/, echo({ version: '2' }));
  await refuses(good, /Add Replay\(\)/, echo({ plugins: [] }));
  await refuses(good.with(8, 2), /has format 2, and this game reads format 1/);
  await refuses(Buffer.from(good.toString('base64')), /not a replay file/);
});

test('a file beyond a limit is refused', async () => {
  const zeros = (count) => Array(count).fill(0);
  await refuses(Buffer.concat([good, Buffer.alloc(16e6)]), /16,000,000 bytes\./);
  await refuses(pack(Buffer.alloc(40e6, ' ')), /16,000,000 bytes unpacked/);
  await refuses(edited({ ticks: zeros(1e6 + 1) }), /1,000,000 frames/);
  await refuses(edited({ counts: [0, 10_001, 0] }), /10,000 events in a frame/);
  const shapes = [{ type: 'HostMessage', name: 'x'.repeat(1e6) }];
  await refuses(edited({ shapes, counts: [0, 200, 0], events: zeros(200), points: [] }), /characters of events/);
  await refuses(good, /time limit of 0 seconds, at frame 1 of 3/, game, { timeLimit: 0 });
});

test('a recording stops at a limit, and what it has is still good', async () => {
  const recorder = record([[click(1, 1)], Array(10_001).fill(click(1, 1)), []]);
  assert.match(recorder.problem, /limits/);
  const { frames, matches } = await verifyReplay(game, await recorder.save());
  assert.deepEqual([frames, matches], [1, true]);
});

test('events that no browser sends are refused', async () => {
  const forged = (shape, points = []) => edited({ shapes: [shape], points });
  for (const type of ['Scored', 'FrameTick', 'SceneChange', 'constructor'])
    await refuses(forged({ type }), /no browser/);
  await refuses(forged({ type: 'KeyDown', code: {}, key: '' }), /"KeyDown"/);
  await refuses(forged({ ...click(0, 0), position: { x: 1, y: 1 } }), /"Click"/);
  await refuses(forged({ type: 'AssetReport', name: 'x', status: 'done' }), /not asked for/);
  const pad = { pad: 0, buttons: [], leftStick: { $: 0 }, rightStick: { $: 0 }, leftTrigger: 0, rightTrigger: 0 };
  await refuses(forged({ type: 'GamepadsChange', gamepads: [pad] }, [640, 0, 0, 0]), /"GamepadsChange"/);
});

test('a frame runs setup once, however many changes of assets it claims', async () => {
  let runs = 0;
  const counting = echo({ setup: () => Startup.Success(runs++) });
  await verifyReplay(counting, await record([[], Array(1000).fill({ type: 'AssetsChanged' })]).save());
  assert.equal(runs, 2);
});

test('contents that do not hold together are refused', async () => {
  const deep = JSON.parse(`${'['.repeat(99)}${']'.repeat(99)}`);
  const changes = [
    ...[{ ticks: [0, 1001, 0] }, { ticks: [0, -1, 0] }, { ticks: [], counts: [] }, { counts: [1, 1, 0] }],
    ...[{ events: [1] }, { points: [1] }, { points: [1, 2, 3] }, { launch: null }, { measures: [[0, 'k', 'wide']] }],
    ...[{ shapes: [deep] }, { shapes: [{ $: ['Function'] }] }],
  ];
  for (const file of [...changes.map(edited), pack('null'), pack('{')]) await refuses(file, /is damaged/);
});

test('a run that goes another way, or throws, says so', async () => {
  assert.equal((await verifyReplay(game, edited({ points: [64, 64] }))).matches, false);
  const fragile = echo({ updateModel: (_, model, event) => event.position?.no.such ?? model });
  await assert.rejects(verifyReplay(fragile, good), { code: 'exception', message: /in frame 2 of the replay/ });
});

test("a replay's flags cannot have a file outside the game's folder read", async () => {
  const reader = echo({
    flags: { level: Flag.string('') },
    boot: ({ flags }) => ({ assets: [Asset.text(flags.level)] }),
  });
  const asking = (level) =>
    verifyReplay(reader, edited({ launch: { ...launch, flags: { level } } }), { baseUrl: new URL(import.meta.url) });
  assert.equal((await asking('command.js')).frames, 3);
  await assert.rejects(asking('../../package.json'), { code: 'asset-failed', message: /is outside/ });
});
