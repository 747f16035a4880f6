import type { Asset, AssetSource } from '../../core/asset.js';
import type { Fields } from '../files/fields.js';
import { formatAsset, type FormatFile } from '../files/format-file.js';
import { parseJson } from '../files/json.js';
import { MAX_TILES } from '../files/limits.js';
import { frameEntries, readBox, readFrame, readOptional, readPoint } from './read-frames.js';
import { spriteSheet, type SheetCycle, type SheetFrame, type SheetSlice, type SpriteSheet } from './sprite-sheet.js';

const MODES = {
  forward: 'loop',
  reverse: 'reverse',
  pingpong: 'ping-pong',
  pingpong_reverse: 'ping-pong-reverse',
} as const;

const readUserData = (fields: Fields) => (fields.has('data') ? fields.string('data') : undefined);

function readIndex(fields: Fields, name: string, frames: readonly SheetFrame[], min = 0): number {
  const index = fields.integer(name, undefined, min);
  if (index < frames.length) return index;
  return fields.fail(
    `"${name}" is frame ${index}, but the sheet ends at frame ${frames.length - 1}. Export all frames, empty ones too.`,
  );
}

function readTags(meta: Fields, frames: readonly SheetFrame[]): Map<string, SheetCycle> {
  const cycles = new Map<string, SheetCycle>();
  let total = 0;
  for (const tag of meta.list('frameTags')) {
    const name = tag.string('name');
    const from = readIndex(tag, 'from', frames);
    const to = readIndex(tag, 'to', frames, from);
    if ((total += to - from + 1) > MAX_TILES) tag.fail(`the tags hold more than the limit of ${MAX_TILES} frames.`);
    const mode = MODES[tag.choice('direction', Object.keys(MODES) as (keyof typeof MODES)[], 'forward')];
    const repeat = tag.integer('repeat', 0, 0) || undefined;
    if (!cycles.has(name))
      cycles.set(name, { frames: frames.slice(from, to + 1), mode, repeat, data: readUserData(tag) });
  }
  return cycles;
}

function readSlice(slice: Fields, frames: readonly SheetFrame[]): SheetSlice[] {
  return (
    slice
      .list('keys')
      .map((key) => ({ key, index: key.integer('frame', 0, 0) }))
      // An export of some frames keeps the keys of them all.
      .filter(({ index }) => index < frames.length)
      .sort((a, b) => a.index - b.index)
      .map(({ key, index }) => ({
        name: slice.string('name'),
        frame: frames[index],
        bounds: readBox(key.child('bounds')),
        center: readOptional(key, 'center', readBox),
        pivot: readOptional(key, 'pivot', readPoint),
        data: readUserData(slice),
      }))
  );
}

async function readAseprite(file: FormatFile): Promise<SpriteSheet> {
  const root = parseJson(await file.text(), file.name);
  const entries = frameEntries(root);
  const meta = root.child('meta');
  const picture = await file.image(meta.string('image'), meta);
  const frames = entries.map(([name, fields]) => readFrame(name, fields, picture, 1));
  const slices = meta
    .list('slices')
    .map((slice) => readSlice(slice, frames))
    .filter((keys) => keys.length > 0);
  return spriteSheet({
    name: file.name,
    frames,
    cycles: readTags(meta, frames),
    slices: new Map(slices.map((keys) => [keys[0].name, keys])),
  });
}

/** The JSON of Aseprite's Export Sprite Sheet, as a hash or an array, with its image. `SheetSprite` draws it. */
export const aseprite = (source: AssetSource): Asset<SpriteSheet> => formatAsset(source, readAseprite);
