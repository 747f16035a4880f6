import { Point } from '../../math/vector2.js';
import { Fields, isRecord, show } from '../files/fields.js';
import type { FormatFile } from '../files/format-file.js';
import { parseJson } from '../files/json.js';
import { MAX_TILES } from '../files/limits.js';
import { frameEntries, readBox, readFrame, readOptional, readPicture, readPoint } from './read-frames.js';
import { spriteSheet, type SheetCycle, type SheetFrame, type SheetSlice, type SpriteSheet } from './sprite-sheet.js';
import { arrange, type TagRange } from './timeline.js';

const MODES = {
  forward: 'loop',
  reverse: 'reverse',
  pingpong: 'ping-pong',
  pingpong_reverse: 'ping-pong-reverse',
} as const;

const readUserData = (fields: Fields) => (fields.has('data') ? fields.string('data') : undefined);

/** Undoes two options that change what the boxes of a frame mean. */
function unpadded(frame: SheetFrame, fields: Fields): SheetFrame {
  const { crop, size, offset } = frame;
  // Inner Padding is counted in the frame, but not in the part of the sprite that it shows.
  const shown = fields.optional('spriteSourceSize');
  const pad = (crop.width - (shown?.number('w', crop.width) ?? crop.width)) / 2;
  const padded = !frame.rotated && pad > 0 && crop.height - 2 * pad === shown!.number('h', crop.height);
  const inner = padded ? crop.moveBy(pad, pad).withSize(crop.width - 2 * pad, crop.height - 2 * pad) : crop;
  // Split Grid gives a cell's place in the sprite, though the cell is the whole frame.
  const isCell = inner.width === size.width && inner.height === size.height;
  return { ...frame, crop: inner, offset: isCell ? Point.zero : offset };
}

function readRanges(meta: Fields): (TagRange & { readonly fields: Fields })[] {
  let total = 0;
  return meta.list('frameTags').map((fields) => {
    const from = fields.integer('from', undefined, 0);
    const to = fields.integer('to', undefined, from);
    if ((total += to - from + 1) > MAX_TILES) fields.fail(`the tags hold more than the limit of ${MAX_TILES} frames.`);
    return { name: fields.string('name'), from, to, fields };
  });
}

function readTag(tag: Fields, { from, to }: TagRange, timeline: readonly SheetFrame[]): SheetCycle {
  if (to >= timeline.length) {
    tag.fail(
      `"to" is frame ${to}, but the sheet ends at frame ${timeline.length - 1}. ` +
        'Export all frames, with Ignore Empty off.',
    );
  }
  return {
    frames: timeline.slice(from, to + 1),
    mode: MODES[tag.choice('direction', Object.keys(MODES) as (keyof typeof MODES)[], 'forward')],
    repeat: tag.integer('repeat', 0, 0) || undefined,
    data: readUserData(tag),
  };
}

function readSlice(slice: Fields, timeline: readonly SheetFrame[]): SheetSlice[] {
  return (
    slice
      .list('keys')
      .map((key) => ({ key, index: key.integer('frame', 0, 0) }))
      // An export of some frames keeps the keys of them all.
      .filter(({ index }) => index < timeline.length)
      .sort((a, b) => a.index - b.index)
      .map(({ key, index }) => ({
        name: slice.string('name'),
        frame: timeline[index],
        bounds: readBox(key.child('bounds')),
        center: readOptional(key, 'center', readBox),
        pivot: readOptional(key, 'pivot', readPoint),
        data: readUserData(slice),
      }))
  );
}

/** Layers that were split are drawn one over the other, plainly. */
function checkLayers(layers: readonly Fields[], file: FormatFile): void {
  for (const layer of layers) {
    if (layer.string('blendMode', 'normal') !== 'normal' || layer.list('cels').some((cel) => cel.number('zIndex', 0))) {
      file.warn(layer, 'with Split Layers, blend modes and the z-index of cels are ignored. Export with it off.');
    }
  }
}

export async function readAseprite(file: FormatFile): Promise<SpriteSheet> {
  const root = parseJson(await file.text(), file.name);
  const entries = frameEntries(root);
  const meta = root.child('meta');
  const picture = await readPicture(meta, file);
  if (root.has('animations')) file.warn(root, '"animations" are ignored. Load it with Format.atlas.');

  const tags = readRanges(meta);
  const listed = meta.values.layers;
  const layers = Array.isArray(listed) && listed.every(isRecord) ? meta.list('layers') : [];
  const { frames, timeline } = arrange(
    entries.map(([name, fields]) => unpadded(readFrame(name, fields, picture, 1), fields)),
    {
      tags,
      layers: new Set(layers.map((layer) => layer.string('name', ''))),
      genuine: /aseprite/.test(String(meta.values.app)),
      warn: (cause) => file.warn(new Fields(file.name, {}, 'frames'), cause),
    },
  );
  if (timeline?.some(({ above }) => above)) checkLayers(layers, file);

  const cycles = new Map<string, SheetCycle>();
  for (const tag of tags) {
    const cycle = readTag(tag.fields, tag, timeline ?? frames);
    if (!cycles.has(tag.name)) cycles.set(tag.name, cycle);
    else
      file.warn(tag.fields, `an earlier tag is named ${show(tag.name)} too, so this one cannot be played. Rename it.`);
  }
  const allSlices = meta
    .list('slices')
    .map((slice) => readSlice(slice, timeline ?? frames))
    .filter((keys) => keys.length > 0);
  const slices = new Map(allSlices.map((keys) => [keys[0].name, keys]));
  return spriteSheet({ name: file.name, frames, timeline, cycles, slices, allSlices });
}
