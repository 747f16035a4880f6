import type { BackgroundOf } from '../bitmap-font/effects.js';

/** Looks at the pixels, since a file with an alpha channel may not use it, and font files often misreport theirs. */
export const backgroundOf: BackgroundOf = ({ source, width, height }) => {
  if (!source) return 'clear';
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!;
  context.drawImage(source as CanvasImageSource, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  let bright = 0;
  for (let i = 0; i < data.length; i += 4) {
    if (data[i + 3] < 255) return 'clear';
    if (data[i + 1] > 127) bright++;
  }
  // Even heavy glyphs, tightly packed, leave a quarter of a page bare.
  return bright > 0.75 * width * height ? 'white' : 'black';
};
