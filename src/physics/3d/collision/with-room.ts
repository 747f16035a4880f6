/** The array if it is long enough, and otherwise a new one with room to spare. Nothing is copied. */
export const withRoom = (array: Float64Array, length: number): Float64Array =>
  array.length >= length ? array : new Float64Array(2 * length);
