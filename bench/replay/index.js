// The size of ten minutes of Snake as a replay, and how much faster than life the built game verifies it.
import { verifyReplay } from 'game-canvas/headless';
import { buildGame } from '../../dist/lib/src/cli/build.js';
import { median, printTable } from '../report.js';
import { recordSnake } from './snake-run.js';

const RUNS = {
  '60 Hz, keys, the mouse moving a tenth of the time': { hertz: 60, mouse: 0.1 },
  '60 Hz, keys, the mouse never still': { hertz: 60, mouse: 1 },
  '144 Hz, keys, the mouse moving a tenth of the time': { hertz: 144, mouse: 0.1 },
};

export default async function () {
  const { code } = await buildGame({ entry: 'demo/snake/game.ts' });
  const { default: game } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  const rows = [];
  for (const [name, options] of Object.entries(RUNS)) {
    const { file } = await recordSnake(game, options);
    const times = [];
    let result;
    while (times.length < 3) {
      const start = performance.now();
      result = await verifyReplay(game, file);
      times.push((performance.now() - start) / 1000);
      if (!result.matches) throw new Error(`The replay went another way: ${name}.`);
    }
    rows.push({
      'Ten minutes of Snake': name,
      Frames: `${result.frames}`,
      KB: file.length / 1000,
      'Verified in, s': median(times),
      'Times real time': result.seconds / median(times),
    });
  }
  printTable(rows);
}
