import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { runInNewContext } from 'node:vm';
import { unzipSync } from 'fflate';
import { inlineScript } from '../../dist/lib/src/cli/targets/target-page.js';
import { TARGETS } from '../../dist/lib/src/cli/targets/targets.js';
import { blobStore } from '../../dist/lib/src/runtime/targets/blob-store.js';
import { TILE_GAME, cli, tileProject } from '../cli/helpers.js';

describe('the report of a target', () => {
  it("names what breaks YouTube's rules, and still writes the zip", async () => {
    const loose = ['here.txt', 'Gone.txt', '/rooted.txt', 'https://example.com/far.txt'];
    const game = TILE_GAME.replace('[tile]', `[tile, ...${JSON.stringify(loose)}.map((name) => Asset.text(name))]`);
    const folder = tileProject({
      'game.ts': game.replace('() => 0', '() => localStorage.score'),
      ...Object.fromEntries(
        ['here.txt', 'gone.txt', 'rooted.txt', 'art/my map.txt', '.env'].map((name) => [`public/${name}`, name]),
      ),
    });
    const { status, stdout, stderr } = await cli(folder, 'build', '--target', 'youtube', '--public', 'public');
    assert.deepEqual(
      stdout.match(/(?<=FAIL +)\S.*/g).map((line) => line.split(/ {2,}/)[1]),
      ['art/my map.txt', 'Gone.txt, /rooted.txt. Name its folder with --public.', loose[3], 'localStorage'],
    );
    assert.deepEqual([status, /breaks the rules/.test(stderr)], [1, true]);
    const names = Object.keys(unzipSync(readFileSync(join(folder, 'dist/youtube.zip'))));
    assert.deepEqual(names, ['index.html', 'game.js', 'art/my map.txt', 'gone.txt', 'here.txt', 'rooted.txt']);
  });

  const files = (count, length, name = 'a') => new Map([...Array(count).keys()].map((i) => [name + i, { length }]));
  for (const [target, upload, expected, code = 'PlayStarted()'] of [
    ['itch', files(1000, 500_000), []],
    ['itch', files(1001, 500_000), ['FAIL At most 500 MB in all', 'FAIL At most 1000 files']],
    [
      'itch',
      files(1, 200_000_001, 'a'.repeat(240)),
      ['FAIL At most 200 MB a file', 'FAIL At most 240 characters a path'],
    ],
    ['poki', files(1, 9e6), ['check At most 8 MB in all (advised)']],
    ['poki', files(1, 1), ['check No outside requests', 'check Says when play starts'], 'open("wss://example.com")'],
    ['crazygames', files(1501, 1), ['FAIL At most 1500 files']],
    ['crazygames', files(1, 1), ['check No full-screen button'], 'PlayStarted(), FullScreen.Toggle'],
    ['youtube', files(1, 2 ** 20), ['check At most 512 KiB a file (advised)']],
    ['youtube', files(1, 1), ['FAIL No page visibility'], 'document.hidden'],
  ]) {
    it(`for ${target} finds ${expected.join(' and ') || 'nothing at the limits'}`, () => {
      const built = { code, modules: new Map([['/game.ts', code]]), facts: { looseAssets: [] } };
      const findings = TARGETS[target].rules.map((rule) => rule({ files: upload, built }));
      const found = findings.filter(({ verdict }) => verdict !== 'ok').map(({ verdict, rule }) => `${verdict} ${rule}`);
      assert.deepEqual(found, expected);
    });
  }
});

describe('the script of a target', () => {
  it('means the same inside a page', () => {
    const code = String.raw`['</script>', '\</SCRIPT>', '<!--', /(?<!--)>/.test('-->'), /(?<!--)>/.test('a>')].join()`;
    const inner = inlineScript(code).slice('<script>'.length, -'</script>'.length);
    assert.doesNotMatch(inner, /<\/script|<!--/i);
    assert.equal(runInNewContext(inner), runInNewContext(code));
  });

  it('may be of a game that exists only in a browser', async () => {
    const game = TILE_GAME.replace('export default', "export default typeof window === 'undefined' ? null :");
    const { status, stderr } = await cli(tileProject({ 'game.ts': game }), 'build', '--target', 'page');
    assert.deepEqual([status, stderr], [0, '']);
  });
});

describe('saves in one text', () => {
  it('are not written after a failed read, and keep a text that another engine wrote', async () => {
    let [blob, isOffline] = ['level=3', true];
    const store = blobStore(
      async () => (isOffline ? Promise.reject(new Error('offline')) : blob),
      (text) => (blob = text),
    );
    await assert.rejects(store.set('', 'a', '1'), /offline/);
    assert.equal(blob, 'level=3');
    isOffline = false;
    for (const key of ['a', '__proto__']) await store.set('', key, '1');
    await store.delete('', 'a');
    assert.deepEqual([await store.get('', 'a'), await store.get('', '__proto__')], [undefined, '1']);
    assert.match(blob, /level=3/);
  });
});
