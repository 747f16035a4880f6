import type { View } from '../src/core/host.js';
import { MAX_SIZE, type Fit, type GameSize } from '../src/game/config.js';

/** Browsers shrink a drawing buffer of much more than this without a word. */
const MAX_PIXELS = 2 ** 24;

/** The stage's place in the element's content box, in CSS pixels, and what the game draws there. */
export interface Placement {
  readonly box: { readonly left: number; readonly top: number; readonly width: number; readonly height: number };
  readonly view: View;
}

/** Works in whole device pixels, of which there are `ratio` to a CSS pixel, so that the browser never resamples. */
export function place(size: GameSize, fit: Fit, cssWidth: number, cssHeight: number, ratio: number): Placement {
  const whole = (pixels: number) => Math.max(1, Math.round(pixels));
  const roomX = whole(cssWidth * ratio);
  const roomY = whole(cssHeight * ratio);
  const { magnification } = size;
  const least = fit !== 'contain' && size.minViewport;
  const fills = least || fit === 'resize';
  let { width, height } = least ? { width: least.width * magnification, height: least.height * magnification } : size;

  // Device pixels to one of the game's unmagnified pixels. The half allows for the rounding of the room.
  let scale = Math.min((roomX + 0.5) / width, (roomY + 0.5) / height);
  const steps = fit === 'integer' && Math.floor(scale * magnification);
  scale = steps ? steps / magnification : Math.min((cssWidth * ratio) / width, (cssHeight * ratio) / height);

  const across = fills ? roomX : Math.min(roomX, whole(width * scale));
  const down = fills ? roomY : Math.min(roomY, whole(height * scale));
  if (fills && !least) scale = ratio;
  // Of the room as it was rounded, so that the viewport is never a fraction too small.
  else if (least && !steps) scale = Math.min(roomX / width, roomY / height);
  // Here the scale must be exact, so the viewport takes up the rounding.
  if (fills || steps) [width, height] = [across / scale, down / scale];

  const shrink = Math.min(1, MAX_SIZE / across, MAX_SIZE / down, Math.sqrt(MAX_PIXELS / (across * down)));
  return {
    box: {
      left: ((roomX - across) >> 1) / ratio,
      top: ((roomY - down) >> 1) / ratio,
      width: across / ratio,
      height: down / ratio,
    },
    view: { width, height, magnification, pixelWidth: whole(across * shrink), pixelHeight: whole(down * shrink) },
  };
}
