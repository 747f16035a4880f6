import { RGBA } from '../../math/rgba.js';
import type { Stroke } from '../../scene/fill.js';
import { SMOOTH, type Painter } from '../../scene/painter.js';
import type { Transform } from '../../scene/transform.js';
import { RIGHT_TO_LEFT } from '../layout/direction.js';
import type { TextLayout } from '../layout/layout.js';
import { atlasOf } from './atlas.js';
import type { Ink } from './ink.js';
import { EMOJI, piecesOf } from './pieces.js';
import type { Typeface } from './typeface.js';

/** Letters taller than this many device pixels are drawn at this size, and stretched. */
const MAX_DEVICE_SIZE = 1024;

/** The scales to make pixels at, and the flags to draw them with. */
function resolution(transform: Transform, { pixelated, size }: Typeface): [x: number, y: number, flags: number] {
  if (pixelated) return [1, 1, 0];
  const [x, y] = [Math.abs(transform.a), Math.abs(transform.d)];
  const limit = MAX_DEVICE_SIZE / size;
  // Upright text has one texel for each device pixel.
  if (!transform.b && !transform.c && x < limit && y < limit) return [x, y, 0];
  // Turned text is resampled anyway, so a few finer steps serve for all its scales.
  const scale = Math.min(2 ** (Math.ceil(2 * Math.log2(transform.scale) + 0.5) / 2), limit);
  return [scale, scale, SMOOTH];
}

/** Draws the outlines of all the lines, and then their letters. */
export function paintText(
  painter: Painter,
  layout: TextLayout,
  typeface: Typeface,
  color: RGBA,
  stroke?: Stroke,
): void {
  if (!typeface.pixelated) painter.followView?.();
  const [scaleX, scaleY, flags] = resolution(painter.transform, typeface);
  if (!(scaleX * typeface.size > 0.1 && scaleY * typeface.size > 0.1)) return;
  const ink: Ink = { typeface, scaleX, scaleY, color: '#fff', outline: 0, hollow: false, rightToLeft: false };
  if (stroke && stroke.width > 0) {
    paintLines(
      painter,
      layout,
      { ...ink, outline: stroke.width, hollow: color.a * (painter.tint?.a ?? 1) < 1 },
      stroke.color,
      flags,
    );
  }
  if (color.a > 0) paintLines(painter, layout, ink, color, flags);
}

function paintLines(painter: Painter, { lines, lineHeight }: TextLayout, ink: Ink, color: RGBA, flags: number): void {
  const { typeface } = ink;
  const atlas = atlasOf(painter);
  const key = `${typeface.id} ${ink.scaleX} ${ink.scaleY} ${ink.hollow ? -ink.outline : ink.outline}`;
  const baseline = typeface.baseline(lineHeight);
  let stamps = atlas.find(key);

  for (const line of lines) {
    // Only the browser can order mixed directions, so it draws such a line whole.
    const whole = line.rightToLeft || RIGHT_TO_LEFT.test(line.text);
    const hasEmoji = !ink.outline && EMOJI.test(line.text);
    let x = line.x;
    for (const piece of whole ? [line.text] : piecesOf(line.text, typeface.pixelated)) {
      const width = whole ? line.width : typeface.widthOf(piece);
      if (piece !== ' ' && piece !== '\t') {
        // A tint would stain an emoji, so its piece is drawn in the colour instead.
        const ownColor = hasEmoji && EMOJI.test(piece) && `rgb(${[color.r, color.g, color.b].map((c) => c * 255)})`;
        const name = whole || ownColor ? `${piece}\n${ownColor} ${line.rightToLeft}` : piece;
        let stamp = stamps?.get(name);
        if (!stamp && isInSight(painter, x, line.y, width, lineHeight, typeface.size + ink.outline)) {
          stamp = atlas.add(key, name, piece, { ...ink, color: ownColor || ink.color, rightToLeft: line.rightToLeft });
          stamps = atlas.find(key);
        }
        if (stamp) {
          const { page, crop, box } = stamp;
          const tint = ownColor ? RGBA.White.withAlpha(color.a) : color;
          painter.quad(page, crop, x + box.x, line.y + baseline + box.y, box.width, box.height, tint, flags);
        }
      }
      x += width;
    }
  }
}

const isInSight = (painter: Painter, x: number, y: number, width: number, height: number, margin: number) =>
  painter.visible().expand(margin).overlaps({ x, y, width, height });
