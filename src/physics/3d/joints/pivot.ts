import { WORLD_AXES, type Constrain } from './kind.js';

/** A ball and socket: the two anchors stay together. */
export const pivot: Constrain = ({ apart, along }) => {
  for (const axis of WORLD_AXES) along('equal', axis, apart.dot(axis));
};
