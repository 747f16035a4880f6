import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { readCatalogue } from '../../demo/site/catalogue.js';
import { readManual } from '../../demo/site/manual/contents.js';
import { llmsIndex } from '../../demo/site/manual/llms.js';
import { compile } from '../../demo/site/playground/compile.js';
import { readExports, readFiles } from '../../demo/site/playground/kit.js';
import { fragmentFor, sourceIn } from '../../demo/site/playground/link.js';
import { checkLoop } from '../../demo/site/playground/runtime.js';
import { root } from '../../scripts/lib/compile.js';
import { project } from '../cli/helpers.js';

const { examples } = readCatalogue();
const kit = { exports: await readExports(), files: await readFiles(examples) };

it('gives a tall screen on a phone to each game that suits one', () => {
  const fills = (wanted) => readCatalogue().games.find(({ name }) => name === wanted).fillsScreen;
  assert.deepEqual(['survivors', 'solitaire', 'pong'].map(fills), [true, true, false]);
});

describe("the manual's contents", () => {
  const manual = readManual(
    project({
      'README.md':
        '# Top\n\nIt is this:\n\n| Topic | Pages |\n| - | - |\n| First | [zebras](docs/z.md), [A](docs/a.md#x), [gone](docs/gone.md) |',
      'CHANGELOG.md': '# Changes',
      'docs/a.md': '# Apes\n\nThey climb. They eat.\n\n## Trees',
      'docs/z.md': '# Zebras',
      'docs/new/unlisted.md': '# Unlisted',
    }),
  );

  it("follow the README's table, and end with every page that it lacks", () => {
    assert.deepEqual(
      manual.groups.map(({ topic, pages }) => [topic, ...pages.map(({ label, page }) => `${label} ${page}`)]),
      [
        ['First', 'Overview docs/index.html', 'Zebras docs/z.html', 'A docs/a.html'],
        ['More', 'Changes docs/changelog.html', 'Unlisted docs/new/unlisted.html'],
      ],
    );
  });

  it('are listed in llms.txt', () => {
    const text = llmsIndex(manual, ({ file }) => file !== 'CHANGELOG.md');
    assert.ok(text.startsWith('# Top\n\n> It is this.\n'));
    assert.ok(text.includes('- [Apes](docs/a.md): They climb. Sections: Trees.\n'));
    assert.ok(text.includes('## More\n\n- [Unlisted](docs/new/unlisted.md)\n'));
  });

  it("are all in the package's llms.txt", () => {
    assert.ok(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).files.includes('llms.txt'));
    const text = readFileSync(join(root, 'llms.txt'), 'utf8');
    const inDocs = readManual().pages.filter(({ file }) => file.startsWith('docs/'));
    for (const { file } of inDocs) assert.ok(text.includes(`](${file})`), file);
  });
});

describe("the playground's compiler", () => {
  it('takes every example, and keeps its lines', () => {
    for (const { name, entry } of examples) {
      const source = readFileSync(entry, 'utf8');
      assert.equal(
        compile(source, { ...kit, inLoops: 'check();' }).split('\n').length,
        source.split('\n').length,
        name,
      );
    }
  });

  for (const [mistake, message] of [
    ['const a: number = 2;', /'a' has already been declared/],
    ['let b = (;', /Unexpected token/],
    ["import { World } from 'game-canvas'; World;", /no export named World\. Import it from 'game-canvas\/physics'/],
    ["import 'lodash';", /"lodash" cannot be imported here/],
    ["new URL('./mine.png', import.meta.url);", /no file '\.\/mine\.png' here.*\.\/coin\.png/],
    ["Asset.image('mine.png');", /no file 'mine\.png' here/],
    ['import.meta.env;', /import\.meta is available here only/],
  ]) {
    it(`names the line of ${mistake}`, () => {
      assert.throws(() => compile(`type A = 1;\nconst a = 1;\n${mistake}\nexport default a;`, kit), {
        line: 3,
        message,
      });
    });
  }

  it('says that a game is missing', () => assert.throws(() => compile('', kit), /There is no game/));

  it('puts a check in every loop, whatever its form', async () => {
    const source = `let checks = 0, n = 0;
      outer: for (const a of [1, 2]) for (const b in [1]) continue outer;
      while (n++ < 2);
      do n--; while (n > 1)
      for (;;) { break }
      export default checks;`;
    const code = compile(source, { ...kit, inLoops: 'checks++;' });
    assert.equal((await import(`data:text/javascript,${encodeURIComponent(code)}`)).default, 9);
  });

  it('ends a loop after three seconds', (context) => {
    let now = 0;
    context.mock.method(performance, 'now', () => (now += 1000));
    assert.throws(() => Array.from({ length: 1e5 }, checkLoop), /still running after 3 seconds/);
  });
});

describe("the playground's links", () => {
  const through = (source) => sourceIn(new URLSearchParams(fragmentFor(source).slice(1)).get('code'));

  it('carry any text', () => {
    for (const source of ['', '♥ 🐍 +/=&#\n', readFileSync(examples[0].entry, 'utf8')])
      assert.equal(through(source), source);
  });

  it('refuse what is damaged or unpacks to too much', () => {
    assert.throws(() => sourceIn('%%'), /damaged/);
    assert.throws(() => through(' '.repeat(3e6)), /over 2 MB/);
  });
});
