import type { RemoveColor } from '../tiled/read/image.js';

/** Changes the pixels themselves, so that every material sees the colour gone. */
export const removeColor: RemoveColor = (picture, { r, g, b }, signal) => {
  const { name, width, height } = picture;
  if (!picture.source) return picture;
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.drawImage(picture.source as CanvasImageSource, 0, 0);

  const image = context.getImageData(0, 0, width, height);
  const [key] = new Uint32Array(Uint8ClampedArray.of(r * 255, g * 255, b * 255, 255).buffer);
  const pixels = new Uint32Array(image.data.buffer);
  for (let i = 0; i < pixels.length; i++) if (pixels[i] === key) pixels[i] = 0;
  context.putImageData(image, 0, 0);

  const source = canvas.transferToImageBitmap();
  signal.addEventListener('abort', () => source.close());
  return { name, width, height, source };
};
