// What a fresh clone needs in order to pass its checks on any machine, and what its games owe the pages that hold them.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { root } from '../../scripts/lib/compile.js';
import { project } from '../cli/helpers.js';

describe('the repository', () => {
  it('checks out with LF where git would write CRLF', { skip: !existsSync(join(root, '.git')) && 'no clone' }, () => {
    const [folder, files] = [project({}), ['.ci/run', 'package.json', 'src/math/dice.ts']];
    execFileSync('git', ['-c', 'core.autocrlf=true', 'checkout-index', `--prefix=${folder}/`, ...files], { cwd: root });
    for (const file of files) assert.ok(!readFileSync(join(folder, file), 'utf8').includes('\r'), file);
  });

  it('counts skipped tests in the closing line', () => {
    const cwd = project({
      'package.json': '{ "type": "module" }',
      'a.node.js': "import { it } from 'node:test'; it('a', () => {}); it.skip('b'); it.skip('c');",
    });
    for (const file of ['scripts/test.js', 'scripts/lib/counts.js']) cpSync(join(root, file), join(cwd, file));
    // Otherwise the inner runner would report to this one.
    const env = { ...process.env, NODE_TEST_CONTEXT: undefined };
    const { stdout } = spawnSync(process.execPath, ['scripts/test.js', 'a.node.js'], { cwd, env, encoding: 'utf8' });
    assert.equal(stdout.trim().split('\n').at(-1), '1 passed, 0 failed, 2 skipped');
  });

  it('sets captureKeys in the starter, and in each demo that is played with keys', () => {
    const sourceOf = (folder) =>
      readdirSync(join(root, folder), { recursive: true })
        .filter((file) => file.endsWith('.ts'))
        .map((file) => readFileSync(join(root, folder, file), 'utf8'))
        .join('\n');
    const demos = readdirSync(join(root, 'demo')).map((name) => `demo/${name}`);
    const keyed = demos.filter(
      (folder) => existsSync(join(root, folder, 'game.ts')) && /KeyDown|InputMapping/.test(sourceOf(folder)),
    );
    assert.ok(keyed.includes('demo/snake'));
    assert.deepEqual(
      ['starter/src', ...keyed].filter((folder) => !sourceOf(folder).includes('captureKeys: true')),
      [],
    );
  });
});
