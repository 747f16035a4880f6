import type { Asset, AssetSource } from '../../core/asset.js';
import { Rectangle } from '../../math/rectangle.js';
import { Point } from '../../math/vector2.js';
import { show, type Fields } from '../files/fields.js';
import { formatAsset, type FormatFile } from '../files/format-file.js';
import { parseJson } from '../files/json.js';
import { frameEntries, readBox, readFrame, readOptional } from './read-frames.js';
import { spriteSheet, withoutExtension, type SheetFrame, type SheetSlice, type SpriteSheet } from './sprite-sheet.js';

interface Document {
  readonly root: Fields;
  readonly file: FormatFile;
}

const readDocument = async (file: FormatFile): Promise<Document> => ({
  root: parseJson(await file.text(), file.name),
  file,
});

const readNames = (owner: Fields, name: string) =>
  owner.array(name).map((item) => (typeof item === 'string' ? item : owner.expected(name, 'a list of names')));

/** Exports for Phaser give the middle of a nine-slice, and those for PixiJS its borders. */
function readCenter(fields: Fields, { width, height }: SheetFrame['size']): Rectangle | undefined {
  const fromBorders = (borders: Fields) => {
    const [left, top, right, bottom] = ['left', 'top', 'right', 'bottom'].map((side) => borders.number(side, 0, 0));
    return Rectangle(left, top, width - left - right, height - top - bottom);
  };
  return readOptional(fields, 'scale9Borders', readBox) ?? readOptional(fields, 'borders', fromBorders);
}

/** Each frame of one image, as a slice that covers it. */
async function readPage(page: Fields, file: FormatFile): Promise<SheetSlice[]> {
  const entries = frameEntries(page);
  const about = page.has('image') ? page : page.child('meta');
  const scale = about.number('scale', 1, 0.001, 1000);
  const picture = await file.image(about.string('image'), about);
  return entries.map(([name, fields]) => {
    const frame = readFrame(name, fields, picture, scale);
    const { size, pivot } = frame;
    const bounds = Rectangle(0, 0, size.width, size.height);
    return { name, frame, bounds, center: readCenter(fields, size), pivot: pivot && Point.from(pivot) };
  });
}

/** Frames whose names differ only by a number at the end, in the order of that number. */
function numberedRuns(frames: readonly SheetFrame[]): Map<string, SheetFrame[]> {
  const numbered = frames.flatMap((frame) => {
    const name = withoutExtension(frame.name);
    const digits = /(?<!\d)\d+$/.exec(name);
    return digits
      ? { frame, stem: name.slice(0, digits.index).replace(/[-_ /.]$/, ''), number: Number(digits[0]) }
      : [];
  });
  const runs = new Map<string, SheetFrame[]>();
  for (const { frame, stem } of numbered.sort((a, b) => a.number - b.number)) {
    (runs.get(stem) ?? runs.set(stem, []).get(stem)!).push(frame);
  }
  return runs;
}

function listedRuns(documents: readonly Document[], named: Map<string, SheetFrame>): Map<string, SheetFrame[]> {
  const runs = new Map<string, SheetFrame[]>();
  for (const animations of documents.flatMap(({ root }) => root.optional('animations') ?? [])) {
    for (const name of Object.keys(animations.values)) {
      const listed = readNames(animations, name).map(
        (frame) => named.get(frame) ?? animations.fail(`${show(name)} shows ${show(frame)}, which no sheet holds.`),
      );
      // Each sheet may list all of an animation, or only its own part.
      const before = runs.get(name) ?? [];
      const known = new Set(before);
      if (listed.length > 0) runs.set(name, [...before, ...listed.filter((frame) => !known.has(frame))]);
    }
  }
  return runs;
}

async function readAtlas(file: FormatFile): Promise<SpriteSheet> {
  const first = await readDocument(file);
  const meta = first.root.optional('meta');
  // Every sheet lists all the others, so only the first list is followed, and none can lead round in a cycle.
  const related = new Set(meta && readNames(meta, 'related_multi_packs').map((name) => file.sibling(name, meta)));
  const documents = [first, ...(await Promise.all([...related].map(readDocument)))];
  const pages = documents.flatMap(({ root, file }) =>
    (root.has('textures') ? root.list('textures') : [root]).map((page) => ({ page, file })),
  );
  if (pages.length === 0) first.root.fail('it has no "textures". Publish the atlas again.');

  const slices = (await Promise.all(pages.map(({ page, file }) => readPage(page, file)))).flat();
  const named = new Map(slices.map(({ name, frame }) => [name, frame]));
  const frames = [...named.values()];
  const runs = [...numberedRuns(frames)].filter(([name]) => !named.has(name) && !named.has(`${name}.png`));
  return spriteSheet({
    name: file.name,
    frames,
    cycles: new Map([...runs, ...listedRuns(documents, named)].map(([name, run]) => [name, { frames: run }])),
    slices: new Map(slices.flatMap((slice) => (slice.center ? [[withoutExtension(slice.name), [slice]]] : []))),
  });
}

/** A TexturePacker atlas, as a JSON hash or array, with its images and any further sheets. `SheetSprite` draws it. */
export const atlas = (source: AssetSource): Asset<SpriteSheet> => formatAsset(source, readAtlas);
