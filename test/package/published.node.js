import assert from 'node:assert/strict';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { before, describe, it } from 'node:test';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { root } from '../../scripts/lib/compile.js';
import { REPORT_FILE, describeInterface } from '../../scripts/lib/interface.js';
import { checkSamples, manualPages } from '../../scripts/lib/samples.js';
import { project } from '../cli/helpers.js';
import { pack, shell } from './helpers.js';

const read = (path) => readFileSync(join(root, path), 'utf8');

describe('the tarball', () => {
  let tarball;
  before(async () => (tarball = await pack()));

  it('passes publint', async () => {
    const pack = { tarball: new Uint8Array(readFileSync(tarball)).buffer };
    const { messages, pkg } = await publint({ pack, level: 'warning' });
    assert.deepEqual(
      messages.map((message) => formatMessage(message, pkg)),
      [],
    );
  });

  it('has types that pass attw', () => shell(root, `npx --no attw "${tarball}" --no-definitely-typed`));

  it('has entry points that all load in Node', async () => {
    const entries = Object.entries(JSON.parse(read('package.json')).exports).filter(([, target]) => target.default);
    for (const [path] of entries) await import(`game-canvas${path.slice(1)}`);
    assert.equal(typeof (await import('../../dist/game-canvas.js')).defineGame, 'function');
  });

  it('has source maps that hold the TypeScript', () => {
    for (const file of ['dist/game-canvas.js.map', 'dist/lib/src/math/dice.js.map']) {
      const { sources, sourcesContent } = JSON.parse(read(file));
      assert.equal(sourcesContent[sources.findIndex((name) => name.endsWith('/dice.ts'))], read('src/math/dice.ts'));
    }
  });

  it('keeps private members native, which esbuild turns into slow WeakMaps in a class with static fields', () => {
    const files = readdirSync(join(root, 'dist/lib'), { recursive: true }).filter((file) => file.endsWith('.js'));
    const isLowered = (file) => readFileSync(join(root, 'dist/lib', file), 'utf8').includes('__privateAdd');
    assert.deepEqual(files.filter(isLowered), []);
  });

  it('carries the licence of every library that it bundles', () => {
    const vendored = readdirSync(join(root, 'dist/lib/vendor'));
    for (const name of vendored) assert.ok(read('dist/lib/NOTICES.md').includes(`## ${name}`), name);
    const [banner] = read('dist/game-canvas.js').split('*/');
    assert.match(banner, /earcut \(c\) .*Mapbox, ISC/);
  });
});

describe('the public interface', () => {
  let described;
  before(async () => (described = await describeInterface()));

  it('is as docs/interface.txt reports it (if the change is meant, run "npm run interface")', () => {
    assert.equal(described.report, readFileSync(REPORT_FILE, 'utf8').replaceAll('\r\n', '\n'));
  });

  it('has a doc comment on every export', () => assert.deepEqual(described.undocumented, []));
});

describe('the manual', () => {
  it('links only to files and headings that exist', () => {
    const anchorOf = (heading) =>
      heading
        .toLowerCase()
        .replace(/^#+ |[^\w -]/g, '')
        .replaceAll(' ', '-');
    const anchorsIn = (file) =>
      readFileSync(file, 'utf8')
        .match(/^#+ .*/gm)
        .map(anchorOf);
    const broken = manualPages().flatMap((page) =>
      [...readFileSync(page, 'utf8').matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)]
        .filter(([, path, anchor]) => {
          const target = path ? join(dirname(page), path) : page;
          return !existsSync(target) || (anchor && !anchorsIn(target).includes(anchor));
        })
        .map(([link]) => `${page}: ${link}`),
    );
    assert.deepEqual(broken, []);
  });

  it('has only samples that compile, where a wrong one would not', () => {
    const wrong = "Text\n\n```ts\nimport { Vector2 } from 'game-canvas';\nVector2('1', 2);\n```\n";
    const { count, errors } = checkSamples([...manualPages(), join(project({ 'wrong.md': wrong }), 'wrong.md')]);
    assert.deepEqual(
      errors.filter((error) => !error.includes('wrong.md')),
      [],
    );
    assert.match(errors.join(), /wrong\.md:5: Argument of type 'string'/);
    assert.ok(count > 10);
  });
});
