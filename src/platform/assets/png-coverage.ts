// Reads which pixels of a PNG are not transparent, without a browser's decoder: https://www.w3.org/TR/png-3/
import { forEachChunk, textAt } from './png-chunks.js';

// The colour types that have an alpha sample. The others may name transparent values in a tRNS chunk.
const GREY_ALPHA = 4;
const RGB_ALPHA = 6;
const PALETTE = 3;
/** Samples in a pixel, by colour type. */
const SAMPLES = [1, 0, 3, 1, 2, 0, 4];

/** Each pass is its first pixel and its steps: left, top, across and down. */
const ONE_PASS = [[0, 0, 1, 1]];
// prettier-ignore
const ADAM7 = [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2]];

type Bytes = Uint8Array<ArrayBuffer>;

/** The data of each chunk of a type. */
function chunksOf(bytes: Bytes, wanted: string): Bytes[] {
  const found: Bytes[] = [];
  forEachChunk(bytes, (type, start, end) => type === wanted && found.push(bytes.subarray(start + 8, end - 4)));
  return found;
}

function paeth(left: number, above: number, corner: number): number {
  const guess = left + above - corner;
  const toAbove = Math.abs(guess - above);
  const toCorner = Math.abs(guess - corner);
  return Math.abs(guess - left) <= Math.min(toAbove, toCorner) ? left : toAbove <= toCorner ? above : corner;
}

/** Adds back what the row's filter predicted from the neighbours of each byte. `step` is the bytes in a pixel. */
function unfilter(filter: number, row: Bytes, previous: Bytes, step: number): void {
  for (let i = 0; filter && i < row.length; i++) {
    const left = i < step ? 0 : row[i - step];
    const above = previous[i];
    if (filter === 4) row[i] += paeth(left, above, i < step ? 0 : previous[i - step]);
    else row[i] += filter === 1 ? left : filter === 2 ? above : (left + above) >> 1;
  }
}

function sampleAt(row: Bytes, index: number, depth: number): number {
  if (depth === 16) return 256 * row[2 * index] + row[2 * index + 1];
  const bit = index * depth;
  return (row[bit >> 3] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}

/** A byte for each pixel, row by row: 0 where it is wholly transparent, and else 1. */
export async function pngCoverage(bytes: Bytes, width: number, height: number): Promise<Uint8Array> {
  if (textAt(bytes, 0) !== '\x89PNG') throw new Error('only a PNG can be picked by its pixels. Save it as one.');
  const [depth, type, , , isInterlaced] = chunksOf(bytes, 'IHDR')[0].subarray(8);
  const [clear] = chunksOf(bytes, 'tRNS');
  const samples = SAMPLES[type];
  const coverage = new Uint8Array(width * height);

  function covers(row: Bytes, first: number): boolean {
    if (type === GREY_ALPHA || type === RGB_ALPHA) return sampleAt(row, first + samples - 1, depth) > 0;
    if (type === PALETTE) return clear?.[sampleAt(row, first, depth)] !== 0;
    for (let i = 0; clear && i < samples; i++)
      if (sampleAt(row, first + i, depth) !== sampleAt(clear, i, 16)) return true;
    return !clear;
  }

  const stream = new Blob(chunksOf(bytes, 'IDAT')).stream().pipeThrough(new DecompressionStream('deflate'));
  const inflated = await new Response(stream).arrayBuffer().catch(() => new ArrayBuffer(0));
  const data = new Uint8Array(inflated);
  let at = 0;
  for (const [left, top, across, down] of isInterlaced ? ADAM7 : ONE_PASS) {
    const columns = Math.ceil((width - left) / across);
    const length = Math.ceil((columns * samples * depth) / 8);
    let previous = new Uint8Array(length);
    for (let y = top; y < height && columns > 0; y += down) {
      const filter = data[at++];
      const row = data.subarray(at, (at += length));
      if (at > data.length) throw new Error('its pixels are damaged. Save it again.');
      unfilter(filter, row, previous, Math.ceil((samples * depth) / 8));
      for (let i = 0; i < columns; i++) coverage[y * width + left + i * across] = +covers(row, i * samples);
      previous = row;
    }
  }
  return coverage;
}
