import { readSvg, type SizedSvg } from '../../core/svg.js';
import { withoutColorTags } from './color-tags.js';

/** Only an `<img>` can decode SVG. There it runs no script and fetches nothing. */
async function rasterise({ text, width, height }: SizedSvg): Promise<ImageBitmap> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(text.replace(/^\s*<\?xml[^>]*>/, ''))}`;
  await image.decode().catch((cause: unknown) => {
    throw new Error('the SVG is damaged, or the page\'s policy lacks "img-src data:".', { cause });
  });
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext('2d')!.drawImage(image, 0, 0, width, height);
  return createImageBitmap(canvas, { premultiplyAlpha: 'premultiply' });
}

/** The pixels of an image file, premultiplied. */
export async function decodeImage(bytes: Uint8Array<ArrayBuffer>): Promise<ImageBitmap> {
  const svg = readSvg(bytes);
  if (svg) return rasterise(svg);
  return createImageBitmap(withoutColorTags(bytes), {
    premultiplyAlpha: 'premultiply',
    colorSpaceConversion: 'none',
  }).catch((cause: unknown) => {
    throw new Error('it is damaged, or is not a PNG, JPEG, WebP, GIF, AVIF or SVG image.', { cause });
  });
}
