import { isAbsolute, relative } from 'node:path';

/** Lines up rows of cells, indented. */
export function columns(rows: readonly (readonly string[])[]): string {
  const widthOf = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) => `  ${row.map((cell, i) => cell.padEnd(widthOf(i))).join('  ')}`.trimEnd()).join('\n');
}

export const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} KB`;

/** A path as messages show it: relative, if it is under the working folder. */
export function shown(file: string): string {
  const path = relative(process.cwd(), file);
  return path.startsWith('..') || isAbsolute(path) ? file : path || '.';
}
