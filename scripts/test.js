// Runs the tests and ends with their total.
//   *.test.js  run inside the browser, on the sources
//   *.page.js  drive whole pages from Node, on the built package
//   *.node.js  need Node itself: the command line, servers, headless games
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';

// What depends on the browser: the element, drawing, and arithmetic that must give the same bits everywhere.
const IN_FIREFOX = /^test\/(elements|render)\/|determinism/;

const firefox = process.argv.includes('--firefox');
const counts = `.cache/counts-${firefox ? 'firefox' : 'chrome'}.txt`;
const env = { ...process.env, TEST_COUNTS: counts, TEST_BROWSER: firefox ? 'firefox' : 'chrome' };
const display = firefox && process.platform === 'linux' && !env.DISPLAY;

const files = readdirSync('test', { recursive: true })
  .map((file) => `test/${file.replaceAll('\\', '/')}`)
  .filter((file) => !firefox || IN_FIREFOX.test(file))
  .sort();

function run(args, pattern) {
  const chosen = files.filter((file) => pattern.test(file));
  if (chosen.length === 0) return true;
  const [command, ...rest] = [...(display ? ['xvfb-run', '-a', '-s', '-screen 0 1920x1200x24'] : []), process.execPath];
  const { status, error } = spawnSync(command, [...rest, ...args, ...chosen], { stdio: 'inherit', env });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  return status === 0;
}

mkdirSync('.cache', { recursive: true });
writeFileSync(counts, '');

const reporters = ['spec', './scripts/lib/counts.js'].flatMap((name) => [
  `--test-reporter=${name}`,
  '--test-reporter-destination=stdout',
]);
const results = [
  run(['node_modules/@web/test-runner/dist/bin.js'], /\.test\.js$/),
  run(['--test', '--test-concurrency=2', ...reporters], firefox ? /\.page\.js$/ : /\.(page|node)\.js$/),
];

const rows = readFileSync(counts, 'utf8').split('\n').filter(Boolean);
const total = (column) => rows.reduce((sum, row) => sum + Number(row.split(' ')[column]), 0);
const crashed = results.filter((ok) => !ok).length;
console.log(`${total(0)} passed, ${total(1) || crashed} failed`);
process.exitCode = crashed ? 1 : 0;
