// The members of `Geometry`.
export { convexHull } from './convex-hull.js';
export { bounds, sharedRectangle } from './figure.js';
export { minimumTranslation } from './minimum-translation.js';
export { closestPoint, contains, distance, intersects } from './proximity.js';
export { raycast } from './raycast.js';
