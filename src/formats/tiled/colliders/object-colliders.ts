import type { Point } from '../../../math/vector2.js';
import { Collider } from '../../../physics/2d/collider.js';
import type { ColliderOptions } from '../../../physics/2d/options.js';
import { ColliderShape } from '../../../physics/2d/shapes/shape.js';
import { gameError, messageOf } from '../../../core/error.js';
import { apply } from '../affine.js';
import type { TiledObject } from '../model.js';
import { signedArea } from './merge.js';

/** The options of a collider, which is static unless they say otherwise. */
export interface ObjectColliderOptions extends ColliderOptions {
  /** The default is the object's class, or else its name. */
  readonly tag?: string;
}

/** A chain, unless the points are all in one place. */
export const lineThrough = (points: readonly Point[]): ColliderShape[] =>
  points.some((point) => !point.equals(points[0])) ? [ColliderShape.Chain(points)] : [];

/** The circle that the points of an ellipse lie on, if scaling and projection have left it round. */
function circleThrough(points: readonly Point[]): ColliderShape | undefined {
  const center = points.reduce((sum, point) => sum.add(point)).scaleBy(1 / points.length);
  const radius = center.distanceTo(points[0]);
  const round = points.every((point) => Math.abs(center.distanceTo(point) - radius) < radius / 1000);
  return round ? ColliderShape.Circle({ x: center.x, y: center.y, radius }) : undefined;
}

function shapesOf(shape: TiledObject['shape'], points: readonly Point[]): ColliderShape[] {
  if (shape === 'polyline') return lineThrough(points);
  if (shape === 'text' || signedArea(points) === 0) return [];
  return [(shape === 'ellipse' && circleThrough(points)) || ColliderShape.Outline(points)];
}

/**
 * A collider for each object that has a shape: points and text have none. A tile object takes its tile's collision
 * shapes, or else its box. `options` may be a function, to read them from each object's properties.
 */
export function objectColliders(
  objects: readonly TiledObject[],
  options: ObjectColliderOptions | ((object: TiledObject) => ObjectColliderOptions) = {},
): Collider[] {
  return objects.flatMap((object) => {
    const { placed, className, name, id } = object;
    const shapes = placed?.tile.shapes.length
      ? placed.tile.shapes.flatMap(({ shape, points }) =>
          shapesOf(
            shape,
            points.map((point) => apply(placed.transform, point)),
          ),
        )
      : shapesOf(object.shape, object.points);
    if (shapes.length === 0) return [];
    const {
      tag = className || name,
      type = 'static',
      ...rest
    } = typeof options === 'function' ? options(object) : options;
    try {
      return Collider(tag, shapes, { ...rest, type });
    } catch (cause) {
      throw gameError('bad-physics', `The Tiled object with id ${id}: ${messageOf(cause)}`, cause);
    }
  });
}
