import { gameError } from '../core/error.js';
import { FITS, MAX_SIZE, type Fit, type GameSize } from './config.js';

const isSide = (length: number) => length >= 1 && length <= MAX_SIZE;

/** The fit that a game asks for. Only the element and headless runs need it, so a game does not carry it twice. */
export function fitOf({ minViewport, fit = minViewport ? 'resize' : 'contain' }: GameSize): Fit {
  if (!FITS.includes(fit)) throw gameError('bad-size', `config.fit is "${fit}". Use ${FITS.join(' or ')}.`);
  if (minViewport && !(isSide(minViewport.width) && isSide(minViewport.height))) {
    throw gameError('bad-size', `config.minViewport needs a width and a height from 1 to ${MAX_SIZE}.`);
  }
  return fit;
}
