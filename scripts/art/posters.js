// Plays each demo, or those that are named, for a moment, and keeps a picture of it for the site and the portal.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { posterFile, readCatalogue } from '../../demo/site/catalogue.js';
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
  survivors: '--frames 20',
  avalanche: '--frames 150',
  dice: '--frames 2 --click 280,200 --frames 110',
  dots: '--frames 1 --click 200,120 --frames 9 --click 420,200 --frames 7 --click 300,340 --click 150,260 --click 330,170',
  settings: '--frames 3',
  stress: '--attr count=3000 --frames 3',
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
async function toPoster(png, crop, width, height) {
  const picture = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = Object.assign(canvas.getContext('2d'), { imageSmoothingQuality: 'high' });
  // By default, as much of the middle as fits.
  const most = 0.98 * Math.min(1, (picture.height * width) / height / picture.width);
  const [left, top, share] = crop ?? [
    (1 - most) / 2,
    (1 - (most * picture.width * height) / width / picture.height) / 2,
    most,
  ];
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
  const isWanted = ({ name, kind }) => (wanted.length > 0 ? wanted.includes(name) : kind !== 'part');
  for (const { name } of readCatalogue().games.filter(isWanted)) {
    const shot = join(folder, `${name}.png`);
    const options = ['--attr', 'seed=1', ...(MOMENTS[name] ?? '--frames 45').split(' ')];
    execFileSync(process.execPath, ['scripts/screenshot.js', `demo/${name}/game.ts`, shot, ...options]);
    const poster = await page.evaluate(toPoster, readFileSync(shot, 'base64'), CROPS[name], WIDTH, HEIGHT);
    writeFileSync(posterFile(name), poster, 'base64');
  }
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
