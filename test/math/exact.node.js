import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ExactMath } from 'game-canvas';
import { casesOf, hashesOf } from './exact-cases.js';
import { PINNED_HASHES } from './exact-hashes.js';
import { errorOf } from './true-values.js';

test('ExactMath gives the same bits in Node as in the browsers', () => {
  assert.deepEqual(hashesOf(ExactMath), PINNED_HASHES);
});

test('ExactMath is within 2 units in the last place of the true values', () => {
  assert.ok(errorOf('sin', [1], Math.sin(1) + 4e-16) > 2);
  for (const [name, cases] of Object.entries(casesOf(400))) {
    for (const values of cases) assert.ok(errorOf(name, values, ExactMath[name](...values)) < 2, `${name}(${values})`);
  }
});

test('ExactMath treats NaN, infinities, signed zeros and the ends of the range as Math does', () => {
  const edges = [NaN, 0, Infinity, 1, 0.5, 2, 3, 710, 745, 5e-324, 1.7e308].flatMap((value) => [value, -value]);
  for (const [name, exact] of Object.entries(ExactMath)) {
    for (const values of edges.flatMap((x) => (Math[name].length > 1 ? edges.map((y) => [x, y]) : [[x]]))) {
      if (/^(sin|cos|tan)$/.test(name) && Math.abs(values[0]) === 1.7e308) continue;
      const [ours, native] = [exact(...values), Math[name](...values)];
      assert.ok(Object.is(ours, native) || Math.abs(ours / native - 1) < 1e-15, `${name}(${values}) is ${ours}`);
    }
  }
});

test('ExactMath gives whole powers, roots and logarithms exactly', () => {
  const { pow, log2, log10, cbrt, hypot } = ExactMath;
  for (let n = 0; n <= 22; n++) {
    const results = [
      pow(10, n),
      log10(+`1e${n}`),
      pow(2, -n),
      log2(1 << n),
      pow(-n, 3),
      cbrt(n * n * n),
      hypot(3 * n, 4 * n),
    ];
    assert.deepEqual(results, [+`1e${n}`, n, 1 / (1 << n), n, -n * n * n, n, 5 * n]);
  }
});
