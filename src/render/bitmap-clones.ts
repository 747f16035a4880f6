import { RGBA } from '../math/rgba.js';
import type { Graphic } from '../scene/graphic.js';
import { BitmapMaterial, piecesOf } from '../scene/material.js';
import { Transform } from '../scene/transform.js';
import type { CloneData } from './clone-batch.js';
import { multiply, type BatchPainter } from './painter.js';

type Writable<Value> = { -readonly [Name in keyof Value]: Value[Name] };

/** Paints clones of a graphic with a plain bitmap, allocating nothing for each. Returns false for any other blank. */
export function paintBitmapClones(painter: BatchPainter, clones: CloneData): boolean {
  const { count, positions, rotations, scales, crops, colors } = clones;
  const blank = clones.blank as Graphic;
  const material = 'withCrop' in blank && blank.data.material;
  if (!(material instanceof BitmapMaterial) || material.fillType) return false;

  const { source, flags } = material;
  const { scaleX, scaleY, refX, refY, flipX, flipY, tint: blankTint = RGBA.White } = blank.pose;
  const [piece] = piecesOf(blank.data, painter.picture(source), undefined);
  const crop = { x: piece.crop.x, y: piece.crop.y, width: piece.crop.width, height: piece.crop.height };
  const color: Writable<RGBA> = RGBA(1, 1, 1);
  const { transform: parent, tint } = painter;
  const { a, b, c, d, e, f } = parent;
  const transform = (painter.transform = new Transform());
  painter.tint = multiply(multiply(tint, blankTint), material.tint ?? RGBA.White);

  for (let i = 0; i < count; i++) {
    // This is Transform.place, for numbers that are not in a node.
    if (i === 0 || rotations || scales) {
      const rotation = blank.rotation + (rotations ? rotations[i] : 0);
      const cos = Math.cos(rotation);
      const sin = Math.sin(rotation);
      const across = (flipX ? -scaleX : scaleX) * (scales ? scales[2 * i] : 1);
      const down = (flipY ? -scaleY : scaleY) * (scales ? scales[2 * i + 1] : 1);
      transform.a = (a * cos + c * sin) * across;
      transform.b = (b * cos + d * sin) * across;
      transform.c = (c * cos - a * sin) * down;
      transform.d = (d * cos - b * sin) * down;
    }
    if (crops) {
      crop.x = crops[4 * i];
      crop.y = crops[4 * i + 1];
      crop.width = crops[4 * i + 2];
      crop.height = crops[4 * i + 3];
    }
    if (colors) {
      color.r = colors[4 * i];
      color.g = colors[4 * i + 1];
      color.b = colors[4 * i + 2];
      color.a = colors[4 * i + 3];
    }
    const x = blank.x + positions[2 * i];
    const y = blank.y + positions[2 * i + 1];
    const originX = flipX ? (crops ? crop : blank.data).width - refX : refX;
    const originY = flipY ? (crops ? crop : blank.data).height - refY : refY;
    transform.e = a * x + c * y + e - transform.a * originX - transform.c * originY;
    transform.f = b * x + d * y + f - transform.b * originX - transform.d * originY;
    const { width, height } = crops ? crop : piece;
    painter.quad(source, crop, 0, 0, width, height, color, flags);
  }

  painter.transform = parent;
  painter.tint = tint;
  return true;
}
