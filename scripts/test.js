// Runs the tests and ends with their total: node scripts/test.js [--firefox | --webkit | --slow] [--grep PATTERN] [FILE | FOLDER]...
//   *.test.js  run inside the browser, on the sources
//   *.page.js  drive whole pages from Node, on the built package
//   *.node.js  need Node itself: the command line, servers, headless games
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';

/** What depends on the browser, down to arithmetic that must give the same bits everywhere. */
const IN_EVERY_BROWSER = /^test\/(elements|frame|platform|render|replay|support|text|ui|worker)\/|determinism/;

/** Run only by `--slow` or by name, since each takes minutes. */
const SLOW = ['test/package/install.page.js', 'test/site/site.page.js'];

const { values, positionals } = parseArgs({
  options: {
    firefox: { type: 'boolean' },
    webkit: { type: 'boolean' },
    slow: { type: 'boolean' },
    grep: { type: 'string' },
  },
  allowPositionals: true,
});
const browser = ['firefox', 'webkit'].find((name) => values[name]) ?? 'chrome';
const counts = `.cache/counts-${values.slow ? 'slow' : browser}.txt`;
const env = { ...process.env, TEST_COUNTS: counts, TEST_BROWSER: browser, TEST_GREP: values.grep };

const filesAt = (path) =>
  statSync(path).isDirectory() ? readdirSync(path, { recursive: true }).map((file) => `${path}/${file}`) : [path];

const named = values.slow ? SLOW : positionals;
const files = (named.length ? named : ['test'])
  .flatMap(filesAt)
  .map((file) => file.replaceAll(/[\\/]+/g, '/'))
  .filter((file) => named.length || (browser === 'chrome' ? !SLOW.includes(file) : IN_EVERY_BROWSER.test(file)))
  .sort();

function run(args, pattern) {
  const chosen = files.filter((file) => pattern.test(file));
  if (chosen.length === 0) return true;
  return spawnSync(process.execPath, [...args, ...chosen], { stdio: 'inherit', env }).status === 0;
}

mkdirSync('.cache', { recursive: true });
writeFileSync(counts, '');

const reporters = ['spec', './scripts/lib/counts.js'].flatMap((name) => [
  `--test-reporter=${name}`,
  '--test-reporter-destination=stdout',
]);
const names = values.grep ? [`--test-name-pattern=${values.grep}`] : [];
const results = [
  run(['node_modules/@web/test-runner/dist/bin.js'], /\.test\.js$/),
  run(
    ['--test', '--test-concurrency=2', ...names, ...reporters],
    browser === 'chrome' ? /\.(page|node)\.js$/ : /\.page\.js$/,
  ),
];

const rows = readFileSync(counts, 'utf8').split('\n').filter(Boolean);
const total = (column) => rows.reduce((sum, row) => sum + Number(row.split(' ')[column]), 0);
// Web Test Runner also fails a run for the tests that `--grep` left out.
if (values.grep && total(0) > 0 && total(1) === 0) results[0] = true;
const crashed = results.filter((ok) => !ok).length;
console.log(`${total(0)} passed, ${total(1) || crashed} failed, ${total(2)} skipped`);
process.exitCode = crashed || rows.length === 0 ? 1 : 0;
