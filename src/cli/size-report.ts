import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import { transform } from 'esbuild';
import type { BuiltGame } from './build.js';
import { assetFileOf } from './plugin/assets.js';
import { isEngineModule, libraryPathOf } from './plugin/engine.js';
import { columns, kilobytes } from './text.js';

const MOST_ASSETS = 8;

export const gzippedSize = (content: string | Uint8Array): number => gzipSync(content, { level: 9 }).length;

/** The gzipped size of a built game and of its parts, largest first. */
export async function sizeReport(name: string, { code, files, modules }: BuiltGame): Promise<string> {
  const sources = new Map<string, string>();
  const assets: [string, number][] = [];
  for (const [id, text] of modules) {
    const file = assetFileOf(id);
    if (!file) sources.set(partOf(id), `${sources.get(partOf(id)) ?? ''}${text}\n`);
    else if (text.includes('data:')) assets.push([`asset: ${basename(file)}`, gzippedSize(text)]);
  }

  // Compression does not say which byte came from where. So each part is compressed alone, and scaled to the whole.
  const weighing = [...sources]
    .filter(([, text]) => text.trim())
    .map(async ([part, text]) => [part, await weigh(text)] as const);
  const total = gzippedSize(code);
  const weights = await Promise.all(weighing);
  const scale = Math.max(0, total - sum(assets)) / sum(weights);
  const parts = weights.map(([part, weight]): [string, number] => [part, weight * scale]);

  assets.sort(largestFirst);
  if (assets.length > MOST_ASSETS + 1) {
    const rest = assets.splice(MOST_ASSETS);
    assets.push([`${rest.length} smaller assets`, sum(rest)]);
  }
  const rows = [...parts, ...assets]
    .sort(largestFirst)
    .map(([part, size]) => [part, kilobytes(size).padStart(9), `${Math.round((100 * size) / total)}%`.padStart(4)]);
  const beside = [...files].map(([file, content]) => `Beside it: ${file}, ${kilobytes(Buffer.byteLength(content))}`);
  const headline = `${name}: ${kilobytes(Buffer.byteLength(code))}, ${kilobytes(total)} gzipped, of which about`;
  return [headline, columns(rows), ...beside].join('\n');
}

function partOf(id: string): string {
  if (isEngineModule(id)) {
    const path = libraryPathOf(id);
    const library = /^vendor\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1];
    return library ? `library: ${library}` : `engine: ${path.replace(/^src\//, '').split('/')[0]}`;
  }
  const library = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id.replaceAll('\\', '/'))?.[1];
  return library ? `library: ${library}` : 'your code';
}

const weigh = async (text: string) => gzippedSize((await transform(text, { minify: true })).code);
const sum = (rows: readonly (readonly [string, number])[]) => rows.reduce((total, [, size]) => total + size, 0);
const largestFirst = (a: [string, number], b: [string, number]) => b[1] - a[1];
