// Times each function of ExactMath beside Math's own: node bench/exact-math.js
import { ExactMath } from 'game-canvas';

const RANGES = { asin: [-1, 1], acos: [-1, 1], atanh: [-1, 1], acosh: [1, 100], pow: [0.1, 4] };
const rangeOf = (name) => RANGES[name] ?? (name.startsWith('log') ? [0.01, 100] : [-10, 10]);

/** Each function gets a loop of its own, which the compiler can inline it into, as it would in a game. */
const loopOf = (name, math) =>
  new Function(
    'call',
    `return (xs) => {
      let sum = 0; // ${name} of ${math === Math ? 'Math' : 'ExactMath'}
      for (let i = 1; i < xs.length; i++) sum += call(xs[i]${Math[name].length > 1 ? ', xs[i - 1]' : ''});
      return sum;
    }`,
  )(math[name]);

for (const name of Object.keys(ExactMath)) {
  const [from, to] = rangeOf(name);
  const xs = new Float64Array(20_000).map(() => from + Math.random() * (to - from));
  const loops = [loopOf(name, Math), loopOf(name, ExactMath)];
  const best = [Infinity, Infinity];
  for (let round = 0; round < 120; round++) {
    const start = performance.now();
    loops[round % 2](xs);
    best[round % 2] = Math.min(best[round % 2], ((performance.now() - start) * 1e6) / xs.length);
  }
  const [native, exact] = best;
  console.log(
    `${name.padEnd(6)} ${native.toFixed(1)} ns native, ${exact.toFixed(1)} exact: ${(exact / native).toFixed(2)}×`,
  );
}
