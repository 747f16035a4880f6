export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs differ by several per cent, so a third digit would say nothing. Counts are exact. */
const rounded = (value) => String(Number.isInteger(value) ? value : Number(value.toPrecision(2)));

/** A median with its spread: the range of a few samples, or the middle half of many. */
export function spread(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const outer = sorted.length > 7 ? sorted.length >> 2 : 0;
  const [middle, low, high] = [median(values), sorted[outer], sorted.at(-1 - outer)].map(rounded);
  return low === high ? middle : `${middle} (${low}–${high})`;
}

const cell = (value) =>
  Array.isArray(value) ? spread(value) : typeof value === 'number' ? rounded(value) : (value ?? '');

/** Prints rows of `{ heading: value }` as a Markdown table, ready for docs/performance.md. A list gets its spread. */
export function printTable(rows) {
  const headings = [...new Set(rows.flatMap(Object.keys))];
  const lines = [headings, headings.map(() => '---'), ...rows.map((row) => headings.map((name) => cell(row[name])))];
  console.log(`${lines.map((line) => `| ${line.join(' | ')} |`).join('\n')}\n`);
}

/** The items whose name holds one of the words in the setting ONLY, such as `ONLY='pong|snake'`, or else all. */
export const chosen = (items) =>
  items.filter(({ name }) => (process.env.ONLY ?? '').split('|').some((word) => name.includes(word)));
