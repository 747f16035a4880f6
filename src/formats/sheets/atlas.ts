import { Rectangle } from '../../math/rectangle.js';
import { Point } from '../../math/vector2.js';
import { Fields, show } from '../files/fields.js';
import type { FormatFile } from '../files/format-file.js';
import { parseJson } from '../files/json.js';
import { withoutExtension } from '../files/paths.js';
import { frameEntries, readBox, readFrame, readOptional, readPicture, splitNumber } from './read-frames.js';
import { spriteSheet, type SheetFrame, type SheetSlice, type SpriteSheet } from './sprite-sheet.js';
import { readStarling } from './starling.js';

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

/** PixiJS and Phaser read the trim only of a trimmed frame, so some tools leave anything there. */
const withoutFalseTrim = (fields: Fields) =>
  fields.values.trimmed === false
    ? new Fields(fields.file, { ...fields.values, spriteSourceSize: null, sourceSize: null }, fields.place)
    : fields;

/** Each frame of one image, as a slice that covers it. */
async function readPage(page: Fields, file: FormatFile, isOnly: boolean): Promise<SheetSlice[]> {
  const entries = frameEntries(page);
  const about = page.has('image') ? page : page.child('meta');
  const scale = about.number('scale', 1, 0.001, 1000);
  const picture = await readPicture(about, file, isOnly);
  const { frameTags, slices } = about.values;
  if ([frameTags, slices].some((list) => Array.isArray(list) && list.length > 0)) {
    file.warn(about, 'its tags and slices are ignored. Load it with Format.aseprite.');
  }
  if (about.has('normalMap') || about.has('normal_map')) file.warn(about, 'its normal map is ignored.');
  return entries.map(([name, fields]) => {
    const frame = readFrame(name, withoutFalseTrim(fields), picture, scale);
    if (fields.has('triangles'))
      file.warn(fields, 'polygons are ignored, so neighbours may show. Pack with rectangles.');
    const { size, pivot } = frame;
    const bounds = Rectangle(0, 0, size.width, size.height);
    return { name, frame, bounds, center: readCenter(fields, size), pivot: pivot && Point.from(pivot) };
  });
}

/** Frames whose names differ only by a number at the end, in the order of that number. */
function numberedRuns(frames: readonly SheetFrame[]): Map<string, SheetFrame[]> {
  const numbered = frames.flatMap((frame) => {
    const parts = splitNumber(frame.name);
    return parts ? { frame, ...parts } : [];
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

/** TexturePacker's JSON, with any further sheets. */
async function readSheets(first: Document): Promise<[Document[], SheetSlice[]]> {
  const { root, file } = first;
  const meta = root.optional('meta');
  // Every sheet lists all the others, so only the first list is followed, and none can lead round in a cycle.
  const related = new Set(meta && readNames(meta, 'related_multi_packs').map((name) => file.sibling(name, meta)));
  const documents = [first, ...(await Promise.all([...related].map(readDocument)))];
  const pages = documents.flatMap(({ root, file }) =>
    (root.has('textures') ? root.list('textures') : [root]).map((page, _, all) => ({ page, file, all })),
  );
  if (pages.length === 0) root.fail('it has no "textures". Publish the atlas again.');
  const slices = await Promise.all(pages.map(({ page, file, all }) => readPage(page, file, all.length === 1)));
  return [documents, slices.flat()];
}

export async function readAtlas(file: FormatFile): Promise<SpriteSheet> {
  const root = await file.document();
  const [documents, slices] = root.tag ? [[], []] : await readSheets({ root, file });
  const named = new Map<string, SheetFrame>();
  for (const frame of root.tag ? await readStarling(root, file) : slices.map(({ frame }) => frame)) {
    // A sheet may list itself among the others.
    const other = named.get(frame.name);
    if (other && (other.picture !== frame.picture || other.crop.x !== frame.crop.x || other.crop.y !== frame.crop.y)) {
      file.warn(new Fields(file.name, {}), `two frames are named ${show(frame.name)}, and only the last is kept.`);
    }
    named.set(frame.name, frame);
  }
  const frames = [...named.values()];
  const runs = [...numberedRuns(frames)].filter(([name]) => !named.has(name) && !named.has(`${name}.png`));
  return spriteSheet({
    name: file.name,
    frames,
    cycles: new Map([...runs, ...listedRuns(documents, named)].map(([name, run]) => [name, { frames: run }])),
    slices: new Map(slices.flatMap((slice) => (slice.center ? [[withoutExtension(slice.name), [slice]]] : []))),
  });
}
