// What a page pays for a game in which nothing moves.
import { checkoutsWith, sample, wait, withPages } from '../real-clock.js';
import { chosen, median, printTable } from '../report.js';

/** Time for the dice to settle, and for the browser to do most of its compiling of a game's script. */
const REST_MS = 7000;

const PAGES = [
  { name: 'settings', ratio: 1 },
  { name: 'settings', ratio: 2 },
  { name: 'dice', ratio: 1 },
  { name: 'solitaire', ratio: 1 },
];

export default () =>
  withPages(async ({ bare, demo, visit }) => {
    const rows = [];
    for (const given of chosen(PAGES)) {
      const row = { Demo: given.name, 'Pixel ratio': given.ratio };
      for (const [label, checkout] of checkoutsWith(given.name)) {
        const { rates, cores, ...size } = await demo(checkout, given, (page) => wait(REST_MS).then(() => sample(page)));
        row['Bare canvas, frames a second'] ??= median((await bare({ ...given, ...size })).rates);
        row[`${label}Frames a second`] = rates;
        row[`${label}Cores busy`] = cores;
      }
      // Counting the frames asks for each of them, which any running game must do too.
      row['Empty page, cores busy'] = (await visit(given.ratio, (page) => wait(1000).then(() => sample(page)))).cores;
      rows.push(row);
    }
    printTable(rows);
  });
