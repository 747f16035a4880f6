import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, it, mock } from 'node:test';
import { pathToFileURL } from 'node:url';
import { runCommandLine } from '../../dist/lib/src/cli/command-line.js';
import { COMMANDS } from '../../dist/lib/src/cli/commands/index.js';
import { root } from '../../scripts/lib/compile.js';
import { CLI, TILE_GAME, cli, project, run, tileProject } from './helpers.js';

/** The command line, without the cost of a process. */
async function inProcess(folder, ...words) {
  const printed = { log: '', error: '', warn: '' };
  const mocks = Object.keys(printed).map((name) =>
    mock.method(console, name, (text) => (printed[name] += `${text}\n`)),
  );
  process.chdir(folder);
  try {
    return { status: await runCommandLine(COMMANDS, words), stdout: printed.log, stderr: printed.error + printed.warn };
  } finally {
    process.chdir(root);
    for (const each of mocks) each.mock.restore();
  }
}

const read = (...path) => readFileSync(join(...path), 'utf8');

describe('the command line', () => {
  it('has help for every command, which names every option, as docs/cli.md does', async () => {
    const overview = await inProcess(root, '--help');
    for (const { name, options } of COMMANDS) {
      assert.match(overview.stdout, new RegExp(`^  ${name} `, 'm'));
      const help = await inProcess(root, name, '--help');
      assert.equal(help.status, 0);
      assert.deepEqual(await inProcess(root, 'help', name), help);
      for (const text of [`game-canvas ${name}`, ...Object.keys(options).map((option) => `--${option}`)]) {
        assert.ok(help.stdout.includes(text), `help lacks ${text}`);
        assert.ok(read(root, 'docs/cli.md').includes(text), `docs/cli.md lacks ${text}`);
      }
    }
  });

  it('prints its version, and sets the exit status of the process', async () => {
    const [version, wrong] = await Promise.all([cli(root, '--version'), cli(root, 'build', 'nowhere.ts')]);
    assert.deepEqual([version.status, version.stdout.trim()], [0, JSON.parse(read(root, 'package.json')).version]);
    assert.equal(wrong.status, 1);
    assert.match(wrong.stderr, /^game-canvas build: There is no file .*nowhere\.ts\.[^\n]*\n$/);
  });

  it('loads a built game with no `module.register`, as in Node 20.0 to 20.5', async () => {
    const folder = project({
      'old-node.cjs': "delete require('node:module').register;",
      'package.json': '{ "type": "commonjs" }',
      'game.js': 'console.log(import.meta.url); export default {};',
      'run.replay': '',
    });
    // The game is loaded in a worker process, whose logs go to standard error.
    const env = { ...process.env, NODE_OPTIONS: '--require ./old-node.cjs' };
    const { stderr } = await run(folder, process.execPath, [CLI, 'verify', 'game.js', 'run.replay'], { env });
    assert.equal(stderr.split('\n')[0], `game: ${pathToFileURL(join(folder, 'game.js')).href}`);
  });

  for (const [line, message] of [
    ['', /No command was given/],
    ['biuld', /"biuld" is not a command\. Use one of: create, dev, build/],
    ['create', /<folder> is missing/],
    ['build', /none of src\/game\.ts, .* is here/],
    ['build a.ts b.js', /"b\.js" is one argument too many/],
    ['build a.ts --out x.js', /--out is not an option\. Use one of: --output/],
    ['build a.ts -o', /-o needs a value/],
    ['build a.ts -o --html', /-o needs a value/],
    ['build a.ts --html=no', /--html takes no value/],
    ['build a.ts -o dist', /--output "dist" is not a module's name/],
    ['build a.ts --inline-limit big', /--inline-limit "big" is not a size/],
    ['build a.ts --format umd', /--format "umd" is not a format\. Use one of: module, script/],
    ['build a.ts --target steam', /--target "steam" is not a target\. Use one of: page, itch/],
    ['build a.ts --target poki -o a.js', /must end in \.zip/],
    ['build a.ts --target page --public .', /--public has no meaning with --target page/],
    ['build a.ts --target page --image a.png', /--image "a\.png" is not a full address/],
    ['build a.ts --title Hello', /--title has no meaning without --target/],
    ['dev a.ts --port 99999', /--port "99999" is not a port/],
    ['dev a.ts --public nowhere', /--public "nowhere" is not a folder/],
  ]) {
    it(`explains what is wrong with "game-canvas ${line}"`, async () => {
      const { status, stderr } = await inProcess(project(), ...line.split(' ').filter(Boolean));
      assert.match(stderr, message);
      assert.equal(status, 2);
    });
  }
});

describe('game-canvas build', () => {
  it('finds the usual entry, and reports the size of each part', async () => {
    const folder = tileProject();
    const { status, stdout } = await inProcess(folder, 'build');
    assert.equal(status, 0);
    assert.deepEqual(readdirSync(join(folder, 'dist')), ['game.js']);
    for (const part of ['your code', 'engine: render', 'asset: tile.png']) assert.ok(stdout.includes(part), part);
    const total = Number(/([\d.]+) KB gzipped/.exec(stdout)[1]);
    const parts = [...stdout.matchAll(/([\d.]+) KB +\d+%/g)].map((match) => Number(match[1]));
    assert.ok(Math.abs(parts.reduce((a, b) => a + b) - total) <= 0.05 * (parts.length + 1));
  });

  it('writes a page, a source map and large assets, and may do so again', async () => {
    const folder = tileProject();
    const words = 'build game.ts -o out/a.js --html --sourcemap --no-minify --inline-limit 0.01KB'.split(' ');
    assert.equal((await inProcess(folder, ...words)).status, 0);
    assert.equal((await inProcess(folder, ...words)).status, 0);
    assert.match(readdirSync(join(folder, 'out')).sort().join(), /^a\.js,a\.js\.map,index\.html,tile-.+\.png$/);
    assert.match(read(folder, 'out/index.html'), /<game-canvas src="a\.js"/);
    assert.ok(JSON.parse(read(folder, 'out/a.js.map')).sources.some((source) => source.endsWith('game.ts')));
  });

  it("never writes over a source, or over the author's own page", async () => {
    const files = { 'a.js': "export { default } from './game.js';", 'index.html': 'Mine' };
    const folder = tileProject(files);
    const source = await inProcess(folder, 'build', 'a.js', '-o', './a.js', '--no-minify');
    const page = await inProcess(folder, 'build', 'a.js', '-o', 'b.js', '--html');
    assert.match(source.stderr, /a\.js is one of the game's sources/);
    assert.match(page.stderr, /--html would replace index\.html/);
    assert.deepEqual([source.status, page.status], [1, 1]);
    for (const [name, text] of Object.entries(files)) assert.equal(read(folder, name), text);
  });

  it('succeeds when the reader of its report has gone', async () => {
    const cwd = tileProject();
    const child = spawn(process.execPath, [CLI, 'build', '--no-minify'], { cwd });
    child.stdout.destroy();
    assert.deepEqual(await once(child, 'exit'), [0, null]);
  });

  it('names the file of a warning once', async () => {
    const folder = tileProject({ 'game.ts': `${TILE_GAME} export const a = (b) => new URL(b, import.meta.url);` });
    assert.match((await inProcess(folder, 'build', '--no-minify')).stderr, /^Warning: game\.ts: new URL/);
  });

  it('refuses a default export that is not a game', async () => {
    const folder = tileProject({
      'maker.ts': TILE_GAME.replace('default defineGame', 'default () => defineGame'),
      'parts.ts': "export default { name: 'parts' };",
    });
    for (const words of [['maker.ts'], ['parts.ts', '--debug']]) {
      const { status, stderr } = await inProcess(folder, 'build', ...words);
      assert.match(stderr, /The default export of \w+\.ts is not a game\. Export what defineGame/);
      assert.deepEqual([status, existsSync(join(folder, 'dist'))], [1, false]);
    }
  });

  it('builds a game whose top level needs a browser, and runs none of its effects', async () => {
    const effects = "(async () => fetch('scores'))(); console.log('top level'); document.title = 'Tile';";
    const { status, stdout } = await cli(tileProject({ 'game.ts': effects + TILE_GAME }), 'build');
    assert.deepEqual([status, stdout.includes('top level')], [0, false]);
  });

  it('keeps the last good module when a build fails', async () => {
    const folder = project({ 'game.ts': 'export default {', 'dist/game.js': 'Good' });
    assert.equal((await inProcess(folder, 'build')).status, 1);
    assert.equal(read(folder, 'dist/game.js'), 'Good');
  });
});

describe('game-canvas create', () => {
  it('names the game after its folder, and depends on this copy of the engine', async () => {
    const folder = join(project(), "Zoë's Game 2");
    assert.equal((await inProcess(root, 'create', folder)).status, 0);
    const { name, devDependencies } = JSON.parse(read(folder, 'package.json'));
    assert.equal(name, 'zoe-s-game-2');
    assert.match(read(folder, 'src/game.ts'), /name: 'zoe-s-game-2'/);
    assert.equal(resolve(folder, devDependencies['game-canvas'].replace('file:', '')), resolve(root));
    assert.ok(existsSync(join(folder, '.gitignore')));
  });

  it('leaves a folder that has files in it alone', async () => {
    const folder = project({ 'taken/README.md': 'Mine' });
    const { status, stderr } = await inProcess(folder, 'create', 'taken');
    assert.match(stderr, /taken exists and is not an empty folder/);
    assert.equal(status, 1);
    assert.deepEqual(readdirSync(join(folder, 'taken')), ['README.md']);
  });
});
