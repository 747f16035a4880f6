// Plays each game of the portal demo for a moment, and keeps a picture of it as its poster.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { GAMES, posterOf } from '../../demo/portal/games.js';
import { launchBrowser } from '../lib/browser.js';

const [WIDTH, HEIGHT] = [720, 480];

/** The options of scripts/screenshot.js that reach a good moment. */
const MOMENTS = {
  breakout: '--attr level=2 --frames 2 --key Enter --key Space --move 400,400 --frames 62',
  platformer: '--frames 5 --key Enter --frames 20 --hold ArrowRight --frames 50 --hold Space --frames 12',
  snake: '--frames 40 --key Enter --frames 45 --key ArrowUp --frames 8',
  pong: '--frames 2 --key Enter --move 30,250 --frames 126',
  sandbox: '--frames 10 --hold ArrowRight --frames 80',
  solitaire: '--frames 150',
};

/** The part to keep, clear of the status line and the focus ring: its left, top and width, as fractions of the game. */
const CROPS = {
  breakout: [0.015, 0.095, 0.97],
  platformer: [0.04, 0.13, 0.7],
  snake: [0.3, 0.3, 0.56],
  pong: [0.012, 0.02, 0.7],
  sandbox: [0.2, 0.09, 0.68],
  solitaire: [0.05, 0.012, 0.9],
};

/** Runs in the page. Crops a picture to the shape of a poster, as WebP. */
async function toPoster(png, [left, top, share], width, height) {
  const picture = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = Object.assign(canvas.getContext('2d'), { imageSmoothingQuality: 'high' });
  const scale = width / (share * picture.width);
  context.scale(scale, scale);
  context.drawImage(picture, -left * picture.width, -top * picture.height);
  return canvas.toDataURL('image/webp', 0.9).split(',')[1];
}

const wanted = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), 'posters-'));
const browser = await launchBrowser();
try {
  const page = await browser.newPage();
  for (const game of GAMES.filter(({ id }) => wanted.length === 0 || wanted.includes(id))) {
    const shot = join(folder, `${game.id}.png`);
    const options = ['--attr', 'seed=1', ...MOMENTS[game.id].split(' ')];
    execFileSync(process.execPath, ['scripts/screenshot.js', `demo/${game.id}/game.ts`, shot, ...options]);
    const poster = await page.evaluate(toPoster, readFileSync(shot, 'base64'), CROPS[game.id], WIDTH, HEIGHT);
    writeFileSync(join('demo/portal', posterOf(game)), poster, 'base64');
  }
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
