// Draws the coin of the game that `game-canvas create` writes.
import { writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';

const COLOURS = { ' ': '00000000', o: '92400eff', '#': 'fbbf24ff', '+': 'fef3c7ff', '-': 'd97706ff' };
const ROWS = [
  '  oooooo  ',
  ' o++++##o ',
  'o++######o',
  'o+##+-###o',
  'o+##+-###o',
  'o+##+-##-o',
  'o###+-##-o',
  'o######--o',
  ' o##----o ',
  '  oooooo  ',
];

const png = new PNG({ width: ROWS[0].length, height: ROWS.length });
png.data = Buffer.from([...ROWS.join('')].map((mark) => COLOURS[mark]).join(''), 'hex');
writeFileSync(new URL('../../starter/src/coin.png', import.meta.url), PNG.sync.write(png));
