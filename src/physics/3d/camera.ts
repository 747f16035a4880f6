import type { Rectangle } from '../../math/rectangle.js';
import { Point, type XY } from '../../math/vector2.js';
import type { Mesh } from '../../scene/mesh.js';
import { positive, refuse } from '../shared/check.js';
import { cos, sin } from '../shared/trig.js';
import { checkDirection, checkVector } from './check.js';
import type { Collider } from './collider.js';
import { Ray } from './collision/ray.js';
import { presentBodies, type Look } from './drawing/present.js';
import { perpendicular, Vector3, type XYZ } from './vector3.js';

/** Where a perspective camera is, what it sees, and how the scene is lit. */
export interface PerspectiveCameraOptions {
  /** The part of the screen that the view fills, usually `context.viewport`. */
  readonly viewport: Rectangle;
  readonly position: XYZ;
  /** What is in the middle of the view. The origin by default. */
  readonly target?: XYZ;
  /** What is upwards on the screen. +y by default. */
  readonly up?: XYZ;
  /** Radians from the top of the viewport to its bottom. 0.8 by default. */
  readonly fieldOfView?: number;
  /** Whatever is nearer than this is cut away. 0.1 by default. */
  readonly near?: number;
  /** The direction towards the light. */
  readonly light?: XYZ;
  /** The brightness, from 0 to 1, of a face that the light misses. 0.45 by default. */
  readonly ambient?: number;
}

/** A view of space in perspective. */
export class PerspectiveCameraClass {
  readonly position: Vector3;
  readonly forward: Vector3;
  readonly right: Vector3;
  readonly up: Vector3;
  readonly near: number;
  readonly light: Vector3;
  readonly ambient: number;
  readonly viewport: Rectangle;
  /** The pixels that one unit covers at a depth of 1. */
  readonly focalLength: number;

  /** @internal */
  constructor({ viewport, position, target = Vector3.zero, up = Vector3.unitY, ...rest }: PerspectiveCameraOptions) {
    const owner = 'PerspectiveCamera';
    const { fieldOfView = 0.8, near = 0.1, light = Vector3(-1, 3, 2), ambient = 0.45 } = rest;
    if (!(fieldOfView > 0 && fieldOfView < Math.PI)) {
      refuse(owner, `fieldOfView is ${fieldOfView}. Use radians between 0 and π, such as 0.8.`);
    }
    if (!viewport?.center) refuse(owner, 'it has no viewport. Give it context.viewport.');
    this.position = checkVector(owner, 'position', position);
    this.forward = checkDirection(
      owner,
      'the way to the target',
      checkVector(owner, 'target', target).subtract(position),
    );
    const side = this.forward.cross(checkDirection(owner, 'up', up));
    this.right = side.length > 1e-9 ? side.normalise() : perpendicular(this.forward);
    this.up = this.right.cross(this.forward);
    this.near = positive(owner, 'near', near);
    this.light = checkDirection(owner, 'light', light);
    this.ambient = ambient;
    this.viewport = viewport;
    this.focalLength = ((viewport.height / 2) * cos(fieldOfView / 2)) / sin(fieldOfView / 2);
  }

  /** How far in front of the camera a point is. */
  depthOf(point: XYZ): number {
    return this.forward.dot(point) - this.forward.dot(this.position);
  }

  /** Where a point appears, or undefined if it is behind the camera. */
  project(point: XYZ): Point | undefined {
    const offset = Vector3.from(point).subtract(this.position);
    const scale = this.focalLength / offset.dot(this.forward);
    const { x, y } = this.viewport.center;
    if (!(scale > 0 && scale < Infinity)) return undefined;
    return Point(x + offset.dot(this.right) * scale, y - offset.dot(this.up) * scale);
  }

  /** The ray from the camera through a place on the screen, such as the pointer's. */
  rayAt({ x, y }: XY): Ray {
    const { center } = this.viewport;
    const across = this.right.scaleBy(x - center.x).add(this.up.scaleBy(center.y - y));
    return Ray(this.position, this.forward.scaleBy(this.focalLength).add(across));
  }

  /**
   * Shaded meshes for colliders at their interpolated poses, from back to front. `look` says how each one appears, or
   * returns nothing to leave it out.
   */
  present<Tag>(
    colliders: readonly Collider<Tag>[],
    look: (collider: Collider<Tag>) => Look | false | undefined = () => ({}),
  ): Mesh[] {
    return presentBodies(this, colliders, look);
  }
}

/** A view of space in perspective. */
export type PerspectiveCamera = PerspectiveCameraClass;

/** Makes a camera, which draws bodies and turns the pointer into a ray. */
export const PerspectiveCamera = (options: PerspectiveCameraOptions): PerspectiveCamera =>
  new PerspectiveCameraClass(options);
