export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const cell = (value) => (typeof value === 'number' ? String(Number(value.toPrecision(3))) : (value ?? ''));

/** Prints rows of `{ heading: value }` as a Markdown table, ready for docs/performance.md. */
export function printTable(rows) {
  const headings = [...new Set(rows.flatMap(Object.keys))];
  const lines = [headings, headings.map(() => '---'), ...rows.map((row) => headings.map((name) => cell(row[name])))];
  console.log(`${lines.map((line) => `| ${line.join(' | ')} |`).join('\n')}\n`);
}
