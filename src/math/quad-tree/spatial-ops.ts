import { bounds, type Figure } from '../geometry/figure.js';
import { distance, intersects } from '../geometry/proximity.js';
import type { RectangleLike } from '../rectangle.js';
import type { XY } from '../vector2.js';

/** What a `QuadTree` must know about a type of location. */
export interface SpatialOps<Location> {
  /** An upright rectangle that holds all of the location. */
  bounds(location: Location): RectangleLike;
  /** Whether the location shares a point with what is searched for. */
  intersects(location: Location, figure: Figure): boolean;
  /** The gap to a point, which is 0 from inside. */
  distance(location: Location, point: XY): number;
}

export const SpatialOps = {
  /** For points, rectangles, circles, segments and polygons, in any mix. This is the default. */
  figures: { bounds, intersects, distance } as SpatialOps<Figure>,
  /** For a type that can be seen as a figure, such as a ship by its hull. */
  of: <Location>(figureOf: (location: Location) => Figure): SpatialOps<Location> => ({
    bounds: (location) => bounds(figureOf(location)),
    intersects: (location, figure) => intersects(figureOf(location), figure),
    distance: (location, point) => distance(figureOf(location), point),
  }),
};
