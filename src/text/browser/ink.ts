import { Rectangle } from '../../math/rectangle.js';
import { RIGHT_TO_LEFT } from '../layout/direction.js';
import type { Typeface } from './typeface.js';

/** How a piece of text becomes pixels. */
export interface Ink {
  readonly typeface: Typeface;
  /** Picture pixels to a unit of the font. */
  readonly scaleX: number;
  readonly scaleY: number;
  /** A CSS colour. Most text is drawn white, and tinted later. */
  readonly color: string;
  /** If above 0, the letters are grown by this much to make their outline. */
  readonly outline: number;
  /** Leaves the letters themselves out of the outline, for a fill that can be seen through. */
  readonly hollow: boolean;
  readonly rightToLeft: boolean;
}

/** A little under half, so that a thin stem across two pixels keeps one. */
const HARD_ALPHA = 112;
/** Firefox reads translucent white back a shade darker. */
const NEARLY_WHITE = 252;

/** The whole pixels that a piece covers, from the start of its baseline, with a clear one all round. */
export function inkBox(piece: string, { typeface, scaleX, scaleY, outline, rightToLeft }: Ink): Rectangle {
  const metrics = typeface.metricsOf(piece, rightToLeft);
  // Browsers round these to the pixels of the unscaled font.
  const reach = (extent: number, scale: number) => Math.ceil((extent + outline + 1) * scale) + 1;
  let { actualBoundingBoxLeft: before, actualBoundingBoxRight: after } = metrics;
  if (rightToLeft || RIGHT_TO_LEFT.test(piece)) {
    // Firefox measures the runs of mixed directions as if they lay on top of each other. The margin is for italics.
    const margin = typeface.size / 4;
    [before, after] = [Math.max(before, margin), Math.max(after, metrics.width + margin)];
  }
  const left = reach(before, scaleX);
  const top = reach(metrics.actualBoundingBoxAscent, scaleY);
  const right = reach(after, scaleX);
  return Rectangle(-left, -top, left + right, top + reach(metrics.actualBoundingBoxDescent, scaleY));
}

/** Draws a piece with the top left of its box at `x`, `y`, and touches nothing outside that box. */
export function drawInk(
  context: OffscreenCanvasRenderingContext2D,
  piece: string,
  ink: Ink,
  box: Rectangle,
  x: number,
  y: number,
): void {
  const { typeface, outline } = ink;
  context.save();
  context.beginPath();
  context.rect(x, y, box.width, box.height);
  context.clip();
  context.setTransform(ink.scaleX, 0, 0, ink.scaleY, x - box.x, y - box.y);
  typeface.applyTo(context, ink.rightToLeft).fillStyle = context.strokeStyle = ink.color;
  if (outline && !typeface.pixelated) {
    context.lineJoin = 'round';
    context.lineWidth = 2 * outline;
    context.strokeText(piece, 0, 0);
    if (ink.hollow) context.globalCompositeOperation = 'destination-out';
  }
  context.fillText(piece, 0, 0);
  context.restore();
  if (typeface.pixelated) context.putImageData(harden(context.getImageData(x, y, box.width, box.height), ink), x, y);
}

/** Makes each pixel solid or clear. An outline is grown from those pixels, so it is even all round. */
function harden(image: ImageData, { outline, hollow }: Ink): ImageData {
  const { data, width } = image;
  const pixels = new Int32Array(data.buffer);
  const solid: number[] = [];
  for (let alpha = 3; alpha < data.length; alpha += 4) {
    data[alpha] = data[alpha] < HARD_ALPHA ? 0 : 255;
    if (!data[alpha]) continue;
    solid.push(alpha >> 2);
    if (Math.min(data[alpha - 3], data[alpha - 2], data[alpha - 1]) >= NEARLY_WHITE) pixels[alpha >> 2] = -1;
  }
  if (!outline) return image;

  const radius = Math.ceil(outline);
  for (let y = -radius; y <= radius; y++) {
    const half = Math.floor(Math.sqrt(radius * (radius + 1) - y * y));
    for (const at of solid) pixels.fill(-1, at + y * width - half, at + y * width + half + 1);
  }
  if (hollow) for (const at of solid) pixels[at] = 0;
  return image;
}
