// What lit materials cost when they fill the screen: whole frames at the screen's resolution, drawing included.
import { CHECKOUTS, sample, wait, withPages } from '../real-clock.js';
import { chosen, printTable } from '../report.js';

const PAGES = [{ name: 'lights' }, { name: 'lights', ratio: 2 }, { name: 'platformer' }];

export default () =>
  withPages(async ({ demo }) => {
    const rows = [];
    for (const given of chosen(PAGES)) {
      const row = { Demo: given.name, 'Pixel ratio': given.ratio ?? 1 };
      for (const [label, checkout] of Object.entries(CHECKOUTS)) {
        const settings = { ...given, attributes: { resolution: 'screen' } };
        const { rates } = await demo(checkout, settings, (page) => wait(1500).then(() => sample(page)));
        row[`${label}Frame, ms`] = rates.map((rate) => 1000 / rate);
      }
      rows.push(row);
    }
    printTable(rows);
  });
