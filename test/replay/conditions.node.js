import assert from 'node:assert/strict';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { SendToHost } from 'game-canvas';
import { verifyReplay, verifyReplayInWorker } from 'game-canvas/headless';
import { packFile } from '../../dist/lib/src/runtime/replay/file.js';
import { Recorder } from '../../dist/lib/src/runtime/replay/recorder.js';
import { project } from '../cli/helpers.js';
import { verifyCommand } from './command.js';

const folder = project({
  'game.mjs': `import { Asset, Flag, Outcome, Replay, SendToHost, TextBox, defineGame, pick }
      from '${new URL('../../dist/lib/src/entries/index.js', import.meta.url)}';
    export default defineGame({
      name: 'strict',
      flags: { speed: Flag.number(1), level: Flag.string('') },
      plugins: [Replay()],
      boot: ({ flags }) => ({ assets: flags.level ? [Asset.text(flags.level)] : [] }),
      updateModel(context, model, { type, code }) {
        if (type !== 'KeyDown') return model;
        if (code === 'Measure') context.bounds(TextBox('ruled'));
        if (code === 'Pick') pick(context, { x: 0, y: 0 });
        while (code === 'Spin');
        for (const hoard = []; code === 'Hoard'; ) hoard.push(new Uint8Array(1e7).fill(1));
        return Outcome.of(model, [SendToHost(code)]);
      },
      present: (context) => void context.bounds(TextBox('drawn')),
    });`,
  'assets/plain.txt': '',
  'assets/.hidden': '',
  'outside.txt': '',
});
const module = join(folder, 'game.mjs');
const { default: game } = await import(pathToFileURL(module));
const key = (code) => ({ type: 'KeyDown', code, key: '' });

/** A file with a first frame, and then one for each event. */
async function record(events, flags = {}, edit = () => ({})) {
  const recorder = new Recorder(game.definition, { seed: 7, flags, width: 320, height: 180, reducedMotion: false });
  recorder.addFrame(0, []);
  events.forEach((event, index) => {
    recorder.addFrame(index ? 0.1 : 0.02, [event]);
    recorder.addCommands(event.code ? [SendToHost(event.code)] : []);
  });
  const contents = JSON.parse(gunzipSync((await recorder.save()).subarray(13)));
  return packFile(JSON.stringify({ ...contents, ...edit(contents) }));
}

async function command(file, ...options) {
  writeFileSync(join(folder, 'run.replay'), file);
  return verifyCommand(folder, 'game.mjs', 'run.replay', ...options);
}

const OUTSIDE = {
  flags: { type: 'FlagsChanged', flags: { SPEED: '2' } },
  viewport: { type: 'ViewportResize', width: 999, height: 180 },
  saves: { type: 'StoreLoaded', key: 'gold', found: true, version: 1, value: 99 },
  hostMessages: { type: 'HostMessage', name: 'cheat', data: [1] },
  answers: { type: 'SocketMessage', id: 'feed', data: 'win' },
};

test('the result holds all that the game was given', async () => {
  const result = await verifyReplay(game, await record(Object.values(OUTSIDE), { 's-peed': '0.1' }));
  assert.deepEqual([result.flagValues, result.flags.speed], [{ speed: 0.1, level: '' }, '0.1']);
  assert.deepEqual(
    [result.viewport, result.frameTimes],
    [
      { width: 320, height: 180 },
      { shortest: 0.02, longest: 0.1 },
    ],
  );
  assert.deepEqual(
    result.changes.map(({ flagValues, viewport }) => `${flagValues.speed} ${viewport.width}`),
    ['2 320', '2 999'],
  );
  assert.deepEqual(
    [result.saves[0].value, result.hostMessages[0].data, result.answers[0].event.data],
    [99, [1], 'win'],
  );
});

test('a run outside a condition is refused by name', async () => {
  const viewport = { width: 320, height: 180 };
  const conditions = {
    seed: 7,
    flags: {},
    viewport,
    saves: false,
    hostMessages: false,
    answers: false,
    measurements: false,
  };
  const verify = async (file, changes) => verifyReplay(game, await file, { conditions: { ...conditions, ...changes } });
  assert.equal((await verify(record([key('A')], { speed: '1.0', class: 'wide' }))).matches, true);
  for (const [condition, event] of Object.entries(OUTSIDE))
    await assert.rejects(verify(record([event])), { code: 'bad-replay', condition });
  await assert.rejects(verify(record([], { 's-peed': '0.1' })), /"flags": speed is 0.1 at 0.00 seconds, and must be 1/);
  await assert.rejects(verify(record([], { 'm-ode': 'easy' }), { flags: { mode: 'hard' } }), { condition: 'flags' });
  await assert.rejects(verify(record([]), { seed: 8 }), { condition: 'seed' });
  for (const slip of [{ seed: undefined }, { save: false }, { saves: 'no' }])
    await assert.rejects(verify(record([]), slip), TypeError);
});

test('measurements are reported when the rules read them', async () => {
  const keys = [];
  const [boot, start, step] = game.engine;
  const environment = { measure: (name) => (keys.push(name), 1) };
  const booted = boot(game.definition, {});
  step(
    booted,
    start(booted, { seed: 0, flags: {}, width: 1, height: 1 }, environment),
    0,
    [key('Measure')],
    environment,
  );
  const forged = (code) => record([key(code)], {}, () => ({ measures: keys.map((name) => [0, name, 5000]) }));
  const read = async (code) =>
    (await verifyReplay(game, await forged(code))).measurements.map(
      ({ key, value }) => `${key.split('|').at(-1)} ${value}`,
    );
  assert.deepEqual([await read('A'), await read('Measure'), await read('Pick')], [[], ['ruled 5000'], ['drawn 5000']]);
  await assert.rejects(
    verifyReplay(game, await forged('Measure'), { conditions: { measurements: false } }),
    /"measurements"/,
  );
});

test('a run that goes another way says where, and whose file it is', async () => {
  const file = await record([key('A'), key('B'), key('C')], {}, () => ({ events: [0, 2, 2], build: undefined }));
  const { status, stderr } = await command(file);
  assert.equal(status, 1);
  assert.match(stderr, /first at 0.12 seconds, in message 2 \(here "C"\)\. Another build recorded it/);
});

test("the command takes conditions, and a player's text stays text", async () => {
  const text = '\x1b[2J\nSeed 1\u009b\u202e';
  const options = ['--seed', '7', '--flags', '{}', '--viewport', '320x180', '--no-saves'];
  const [good, bad] = [
    await command(await record([], { text }), ...options),
    await command(await record([], { speed: text })),
  ];
  assert.deepEqual([good.status, bad.status], [0, 1]);
  for (const output of [good.stdout, bad.stderr]) assert.doesNotMatch(output, /(?!\n)\p{Cc}|\u202e|^Seed 1/mu);
  assert.match(bad.stderr, /is not a number/);
  assert.match(
    (await command(await record([OUTSIDE.saves]), ...options)).stderr,
    /condition "saves": the game found "gold"/,
  );
});

test('no hidden file is read, and none that a link reaches outside the folder', async () => {
  const baseUrl = join(folder, 'assets');
  symlinkSync(join(folder, 'outside.txt'), join(baseUrl, 'out.txt'));
  symlinkSync(join(baseUrl, '.hidden'), join(baseUrl, 'in.txt'));
  const asking = async (level) => verifyReplay(game, await record([], { level }), { baseUrl });
  assert.equal((await asking('plain.txt')).matches, true);
  await assert.rejects(asking('out.txt'), /is outside/);
  for (const level of ['.hidden', '%2Ehidden', 'in.txt']) await assert.rejects(asking(level), /is hidden/);
});

test('a worker is ended within a frame, at its limit of time or memory', async () => {
  const refused = async (code, options, message) =>
    assert.rejects(verifyReplayInWorker(module, await record([key(code)]), options), { code: 'bad-replay', message });
  await Promise.all([
    refused('Spin', { timeLimit: 0.3 }, /time limit/),
    refused('Hoard', { memoryLimit: 250 }, /memory limit of 250 MB/),
  ]);
});

test('the safe area is reported, and cannot be larger than the viewport', async () => {
  const inset = (left) => record([{ type: 'SafeAreaChange', top: 0, right: 0, bottom: 0, left }]);
  const { changes } = await verifyReplay(game, await inset(20));
  assert.deepEqual(changes[0].safeArea, { x: 20, y: 0, width: 300, height: 180 });
  const forged = await record([{ type: 'SafeAreaChange', top: 0, right: 0, bottom: 0, left: 7777 }], {}, (contents) =>
    JSON.parse(JSON.stringify(contents).replace('7777', '-7777')),
  );
  await assert.rejects(verifyReplay(game, forged), { code: 'bad-replay' });
});
