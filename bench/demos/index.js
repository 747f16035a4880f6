// The frame rate of each game demo in play, at its natural size, beside a bare canvas of that size.
import { CHECKOUTS, sample, wait, withPages } from '../real-clock.js';
import { chosen, median, printTable } from '../report.js';

/** Time for `resolution="auto"` to find its size. */
const SETTLE_MS = 3000;

/** `start` leaves the title screen, and `keys` are then pressed in turn, so that the picture keeps moving. */
const PAGES = [
  { name: 'platformer', start: 'Enter', keys: ['ArrowRight', 'ArrowLeft'] },
  { name: 'snake', start: 'Enter', keys: ['ArrowUp', 'ArrowLeft', 'ArrowDown', 'ArrowRight'] },
  { name: 'pong', start: 'Enter', keys: ['ArrowUp', 'ArrowDown'] },
  { name: 'breakout', start: 'Enter', keys: ['Space', 'ArrowLeft', 'ArrowRight'] },
  { name: 'dice', keys: ['Space'] },
  { name: 'sandbox' },
  { name: 'lights' },
  { name: 'lights', ratio: 2 },
];

async function play(page, { start, keys = [] }) {
  if (start) await page.keyboard.press(start);
  let isOver = false;
  async function press() {
    for (let count = 0; keys.length > 0 && !isOver; count++) {
      await page.keyboard.press(keys[count % keys.length], { delay: 400 });
    }
  }
  const pressing = press();
  await wait(SETTLE_MS);
  const samples = await sample(page);
  const buffer = await page.evaluate(() => {
    const { width, height } = window.element.shadowRoot.querySelector('[part=canvas]');
    return `${width} × ${height}`;
  });
  isOver = true;
  await pressing;
  return { ...samples, buffer };
}

export default () =>
  withPages(async ({ bare, demo }) => {
    const rows = [];
    for (const given of chosen(PAGES)) {
      const row = { Demo: given.name, 'Pixel ratio': given.ratio ?? 1 };
      let bareRate;
      for (const [label, checkout] of Object.entries(CHECKOUTS)) {
        const { rates, buffer, width, height } = await demo(checkout, given, (page) => play(page, given));
        bareRate ??= median((await bare({ ...given, width, height })).rates);
        row.Size = `${width} × ${height}`;
        row.Buffer ??= buffer;
        row[`${label}Frames a second`] = rates;
        row[`${label}÷ bare canvas`] = median(rates) / bareRate;
      }
      rows.push(row);
    }
    printTable(rows);
  });
