// What a page pays for a game in which nothing moves.
import { CHECKOUTS, sample, wait, withPages } from '../real-clock.js';
import { chosen, median, printTable } from '../report.js';

/** `rest` is how many milliseconds a demo needs to come to rest. */
const PAGES = [
  { name: 'settings', ratio: 1, rest: 1500 },
  { name: 'settings', ratio: 2, rest: 1500 },
  { name: 'dice', ratio: 1, rest: 7000 },
];

export default () =>
  withPages(async ({ bare, demo }) => {
    const rows = [];
    for (const given of chosen(PAGES)) {
      const row = { Demo: given.name, 'Pixel ratio': given.ratio };
      for (const [label, checkout] of Object.entries(CHECKOUTS)) {
        const { rates, cores, ...size } = await demo(checkout, given, (page) =>
          wait(given.rest).then(() => sample(page)),
        );
        row['Bare canvas, frames a second'] ??= median((await bare({ ...given, ...size })).rates);
        row[`${label}Frames a second`] = rates;
        row[`${label}Cores busy`] = cores;
      }
      rows.push(row);
    }
    printTable(rows);
  });
