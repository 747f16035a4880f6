// The XML atlas of Starling and Sparrow, which TexturePacker, ShoeBox and Adobe Animate write too.
import { Rectangle } from '../../math/rectangle.js';
import { Point } from '../../math/vector2.js';
import type { Fields } from '../files/fields.js';
import type { FormatFile } from '../files/format-file.js';
import { MAX_PIXELS, MAX_TILES } from '../files/limits.js';
import { EXPORT_TOGETHER, checkCrop, splitNumber } from './read-frames.js';
import type { SheetFrame } from './sprite-sheet.js';

export async function readStarling(root: Fields, file: FormatFile): Promise<SheetFrame[]> {
  if (root.tag !== 'TextureAtlas') root.fail('it is not an atlas, which starts with <TextureAtlas>.');
  const entries = root.list('SubTexture');
  if (entries.length === 0) root.fail('it has no <SubTexture>. Export it as Starling or Sparrow XML.');
  if (entries.length > MAX_TILES) root.fail(`it has more than the limit of ${MAX_TILES} frames.`);
  const picture = await file.onlyImage(root.string('imagePath', ''), root);
  file.checkSize(picture, root, 'width', 'height', EXPORT_TOGETHER);

  // Animate gives a pivot only to the first frame of an animation.
  const pivots = new Map<string, Point>();
  return entries.map((entry) => {
    const length = (name: string, fallback?: number) => entry.number(name, fallback, 0, MAX_PIXELS);
    const shift = (name: string) => entry.number(name, 0, -MAX_PIXELS, MAX_PIXELS);
    const name = entry.string('name');
    // Unlike the JSON forms, this gives a turned frame's size as it lies in the image.
    const crop = Rectangle(entry.number('x'), entry.number('y'), length('width'), length('height'));
    checkCrop(crop, picture, entry);
    const rotated = entry.boolean('rotated', false);
    if (entry.boolean('flipX', false) || entry.boolean('flipY', false)) {
      file.warn(entry, '"flipX" and "flipY" are ignored. Flip the sprite in the game, or pack without flipping.');
    }

    const whole = { width: length('frameWidth', 0), height: length('frameHeight', 0) };
    const trimmed = whole.width > 0 && whole.height > 0;
    const [width, height] = rotated ? [crop.height, crop.width] : [crop.width, crop.height];
    const { stem = name } = splitNumber(name) ?? {};
    const own = entry.has('pivotX') || entry.has('pivotY') ? Point(shift('pivotX'), shift('pivotY')) : undefined;
    if (own) pivots.set(stem, own);
    return {
      name,
      picture,
      scale: 1,
      crop,
      rotated,
      size: trimmed ? whole : { width, height },
      offset: trimmed ? Point(0 - shift('frameX'), 0 - shift('frameY')) : Point.zero,
      pivot: pivots.get(stem),
    };
  });
}
