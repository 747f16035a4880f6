import type { Picture } from '../../core/asset.js';
import { Rectangle } from '../../math/rectangle.js';
import { Point } from '../../math/vector2.js';
import { isRecord, type Fields } from '../files/fields.js';
import type { FormatFile } from '../files/format-file.js';
import { MAX_PIXELS, MAX_TILES } from '../files/limits.js';
import { withoutExtension } from '../files/paths.js';
import type { SheetFrame } from './sprite-sheet.js';

export const EXPORT_TOGETHER = 'Export the image and its data together.';

export const readPoint = (fields: Fields): Point => Point(fields.number('x'), fields.number('y'));

const readSize = (fields: Fields) => ({
  width: fields.number('w', undefined, 0, MAX_PIXELS),
  height: fields.number('h', undefined, 0, MAX_PIXELS),
});

export function readBox(fields: Fields): Rectangle {
  const { width, height } = readSize(fields);
  return Rectangle(fields.number('x'), fields.number('y'), width, height);
}

/** Reads the object `name` with `read`, if it is there. */
export function readOptional<Value>(owner: Fields, name: string, read: (fields: Fields) => Value): Value | undefined {
  const fields = owner.optional(name);
  return fields && read(fields);
}

/** The name and fields of each frame, from the hash form or the array form. */
export function frameEntries(owner: Fields): [string, Fields][] {
  const entries: [string, Fields][] = isRecord(owner.values.frames)
    ? owner.members('frames')
    : owner.list('frames').map((fields, index) => [fields.string('filename', String(index)), fields]);
  if (entries.length === 0) owner.fail('it has no "frames". Export it as a JSON hash or a JSON array.');
  if (entries.length > MAX_TILES) owner.fail(`it has more than the limit of ${MAX_TILES} frames.`);
  return entries;
}

/** The image that `about` names. Only the one image of a file may have been renamed along with it. */
export async function readPicture(about: Fields, file: FormatFile, isOnly = true): Promise<Picture> {
  const picture = await (isOnly
    ? file.onlyImage(about.string('image', ''), about)
    : file.image(about.string('image'), about));
  if (isRecord(about.values.size)) file.checkSize(picture, about.child('size'), 'w', 'h', EXPORT_TOGETHER);
  return picture;
}

export function checkCrop(crop: Rectangle, picture: Picture, place: Fields): void {
  if (crop.x >= 0 && crop.y >= 0 && crop.right <= picture.width && crop.bottom <= picture.height) return;
  place.fail(
    `the frame covers ${crop.x},${crop.y} to ${crop.right},${crop.bottom}, but ${picture.name} is only ` +
      `${picture.width}×${picture.height}. ${EXPORT_TOGETHER}`,
  );
}

/** The two parts of a name that ends in a number, such as `run_2.png`. */
export function splitNumber(name: string): { stem: string; number: number } | undefined {
  const bare = withoutExtension(name);
  const digits = /(?<!\d)\d+$/.exec(bare);
  return digits ? { stem: bare.slice(0, digits.index).replace(/[-_ /.]$/, ''), number: Number(digits[0]) } : undefined;
}

/** Aseprite writes its frames in TexturePacker's form, so this reads both. */
export function readFrame(name: string, fields: Fields, picture: Picture, scale: number): SheetFrame {
  const upright = readBox(fields.child('frame'));
  const rotated = fields.boolean('rotated', false);
  const crop = rotated ? upright.withSize(upright.height, upright.width) : upright;
  checkCrop(crop, picture, fields);
  const size = readOptional(fields, 'sourceSize', readSize) ?? { width: upright.width, height: upright.height };
  const pivot = readOptional(fields, 'pivot', readPoint) ?? readOptional(fields, 'anchor', readPoint);
  return {
    name,
    picture,
    scale,
    crop,
    rotated,
    size,
    offset: readOptional(fields, 'spriteSourceSize', readPoint) ?? Point.zero,
    pivot: pivot?.scaleBy(size.width, size.height),
    duration: fields.has('duration') ? fields.number('duration', undefined, 0) / 1000 : undefined,
  };
}
