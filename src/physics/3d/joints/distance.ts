import { Vector3 } from '../vector3.js';
import type { Constrain } from './kind.js';

/** A rod or a rope: the distance between the anchors stays within a range. */
export const distance: Constrain = ({ apart, along }, { settings: { min = 0, max = Infinity } }) => {
  const direction = apart.length ? apart.normalise() : Vector3.unitY;
  along(min === max ? 'equal' : 'limit', direction, apart.length - min);
  if (min < max && max < Infinity) along('limit', direction.scaleBy(-1), max - apart.length);
};
