// The frame rate of each game demo in play, at its natural size, beside a bare canvas of that size.
import { checkoutsWith, sample, wait, withPages } from '../real-clock.js';
import { chosen, median, printTable } from '../report.js';

/** Time for `resolution="auto"` to find its size. */
const SETTLE_MS = 3000;

/** `start` leaves the title screen, and `keys` are then held in turn for `hold` ms, so that the picture keeps moving. */
const PAGES = [
  { name: 'platformer', start: 'Enter', keys: ['ArrowRight', 'ArrowLeft'] },
  { name: 'snake', start: 'Enter', keys: ['ArrowUp', 'ArrowLeft', 'ArrowDown', 'ArrowRight'] },
  { name: 'pong', start: 'Enter', keys: ['ArrowUp', 'ArrowDown'] },
  { name: 'breakout', start: 'Enter', keys: ['Space', 'ArrowLeft', 'ArrowRight'] },
  { name: 'dice', keys: ['Space'] },
  {
    name: 'survivors',
    // The horde starts out of sight.
    settle: 8000,
    entry: 'bench/demos/crowded-night.js',
    start: 'Enter',
    keys: ['ArrowUp', 'ArrowLeft', 'ArrowDown', 'ArrowRight'],
  },
  { name: 'solitaire', keys: ['KeyD', 'KeyU'], hold: 150 },
  { name: 'sandbox' },
  { name: 'lights' },
  { name: 'lights', ratio: 2 },
];

async function play(page, { start, keys = [], hold = 400, settle = SETTLE_MS }) {
  if (start) await page.keyboard.press(start);
  let isOver = false;
  async function press() {
    for (let count = 0; keys.length > 0 && !isOver; count++) {
      await page.keyboard.press(keys[count % keys.length], { delay: hold });
    }
  }
  const pressing = press();
  await wait(settle);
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
      for (const [label, checkout] of checkoutsWith(given.name)) {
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
