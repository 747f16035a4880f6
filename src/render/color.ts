import type { RGBA } from '../math/rgba.js';

/** A colour as a shader takes it. */
export const premultiplied = ({ r, g, b, a }: RGBA): number[] => [r * a, g * a, b * a, a];
