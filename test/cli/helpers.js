import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { PNG } from 'pngjs';
import { root } from '../../scripts/lib/compile.js';

export const CLI = join(root, 'dist/lib/src/cli/main.js');

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'game-canvas-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A new folder outside the repository, with these files in it. */
export const project = (files = {}) => write(mkdtempSync(join(scratch, 'a project ')), files);

/** Runs a program to its end. */
export const run = (cwd, file, args, options) =>
  new Promise((done) =>
    execFile(file, args, { cwd, maxBuffer: 1e8, ...options }, (error, stdout, stderr) =>
      done({ status: error ? (error.code ?? 1) : 0, stdout, stderr }),
    ),
  );

export const cli = (cwd, ...args) => run(cwd, process.execPath, [CLI, ...args]);

/** Starts a Node program that prints an address, and gives that address. */
export async function startServer(cwd, ...args) {
  const child = spawn(process.execPath, args, { cwd });
  const exited = once(child, 'exit');
  let output = '';
  const url = await new Promise((started, failed) => {
    const read = (text) => {
      output += text;
      const address = /(http:\/\/127\.0\.0\.1:\d+)\//.exec(output);
      if (address) started(address[1]);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    exited.then(() => failed(new Error(output)));
  });
  return { url, stop: () => (child.kill(), exited) };
}

export function solidPng(width, height, colour) {
  const png = new PNG({ width, height });
  png.data.fill(Buffer.from([...colour, 255]));
  return PNG.sync.write(png);
}

/** A game that fills its picture with ./tile.png. */
export const TILE_GAME = `
import { Asset, Graphic, Material, defineGame } from 'game-canvas';

const tile = Asset.image(new URL('./tile.png', import.meta.url));

export default defineGame({
  name: 'tile',
  config: { width: 64, height: 64 },
  assets: [tile],
  initialModel: () => 0,
  updateModel: (_context, model) => model,
  present: () => [Graphic(64, 64, Material.Bitmap(tile))],
});`;

export const GREEN = [0, 200, 0];
export const tileProject = (files) => project({ 'game.ts': TILE_GAME, 'tile.png': solidPng(64, 64, GREEN), ...files });

/** A new page, and the list of everything that goes wrong in it. */
export async function watchedPage(browser) {
  const page = await browser.newPage();
  const problems = [];
  page.setDefaultTimeout(Number(process.env.PAGE_TIMEOUT ?? 60_000));
  page.on('pageerror', (error) => problems.push(String(error)));
  page.on(
    'console',
    (message) => message.type() === 'error' && problems.push(`${message.text()} ${message.location().url}`),
  );
  await page.exposeFunction('reportProblem', (text) => void problems.push(text));
  await page.evaluateOnNewDocument(() =>
    addEventListener('game-error', ({ detail }) => window.reportProblem(`${detail.code}: ${detail.message}`)),
  );
  return { page, problems };
}

/** Waits until the page's first game is running, and gives its element. */
export async function runningGame(page) {
  const hasStarted = () => ['running', 'error'].includes(document.querySelector('game-canvas')?.state);
  // Not on animation frames, which a stepped clock holds back.
  await page.waitForFunction(hasStarted, { polling: 20 });
  return page.$('game-canvas');
}

export const pictureOf = async (element) =>
  PNG.sync.read(Buffer.from(await element.screenshot({ captureBeyondViewport: false, optimizeForSpeed: true })));

/** The colour that the user sees in the middle of an element. */
export async function centreOf(element) {
  const { data, width, height } = await pictureOf(element);
  const at = 4 * ((height >> 1) * width + (width >> 1));
  return [...data.subarray(at, at + 3)];
}
