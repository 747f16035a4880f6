import { refuseArguments } from '../math/arguments.js';
import * as ExactMath from '../math/exact/index.js';
import { Rectangle } from '../math/rectangle.js';
import { Point, type XY } from '../math/vector2.js';
import { Transform } from './transform.js';

/** The size of the screen in a layer's own pixels: the game's viewport, unless the layer has its own magnification. */
interface Viewport {
  readonly width: number;
  readonly height: number;
}

/** The zoom and rotation of a camera. */
export interface CameraOptions {
  /** 2 makes everything twice as large. */
  readonly zoom?: number;
  /** Radians that the camera turns clockwise, so the world seems to turn the other way. */
  readonly rotation?: number;
}

/** A view of a layer's world. It zooms and turns about its position. */
class CameraClass {
  constructor(
    readonly position: Point,
    readonly zoom: number,
    readonly rotation: number,
    /** Where on the screen the position appears: 0 is the top left, and 0.5 the centre. */
    private readonly anchor: number,
  ) {}

  moveTo(x: number | XY, y = 0): Camera {
    return new CameraClass(typeof x === 'number' ? Point(x, y) : Point.from(x), this.zoom, this.rotation, this.anchor);
  }

  moveBy(x: number | XY, y = 0): Camera {
    return this.moveTo(this.position.add(typeof x === 'number' ? { x, y } : x));
  }

  withZoom(zoom: number): Camera {
    return new CameraClass(this.position, zoom, this.rotation, this.anchor);
  }

  rotateTo(rotation: number): Camera {
    return new CameraClass(this.position, this.zoom, rotation, this.anchor);
  }

  worldToScreen(point: XY, viewport: Viewport): Point {
    return mapPoint(this.transform(viewport), point);
  }

  screenToWorld(point: XY, viewport: Viewport): Point {
    return mapPoint(this.transform(viewport).inverse(), point);
  }

  /** The box around the part of the world that is on screen. */
  bounds(viewport: Viewport): Rectangle {
    return this.transform(viewport)
      .inverse()
      .enclose(Rectangle(0, 0, viewport.width, viewport.height));
  }

  /** From the world to the screen, where a pixel of the viewport is `scaleX` by `scaleY`. */
  transform({ width, height }: Viewport, scaleX = 1, scaleY = 1): Transform {
    const { x, y } = this.position;
    const cos = ExactMath.cos(this.rotation) * this.zoom;
    const sin = ExactMath.sin(this.rotation) * this.zoom;
    const e = width * this.anchor - cos * x - sin * y;
    const f = height * this.anchor + sin * x - cos * y;
    return new Transform(cos * scaleX, -sin * scaleY, sin * scaleX, cos * scaleY, e * scaleX, f * scaleY);
  }
}

export const mapPoint = ({ a, b, c, d, e, f }: Transform, { x, y }: XY): Point =>
  Point(a * x + c * y + e, b * x + d * y + f);

const placeOf = (place: XY) =>
  typeof place === 'number' ? refuseArguments('A Camera', 'a Point, and then any options') : Point.from(place);

export type Camera = CameraClass;

/** Cameras, for `layer.withCamera`. */
export const Camera = {
  /** A camera with `position` at the top left of the screen. */
  Fixed: (position: XY, { zoom = 1, rotation = 0 }: CameraOptions = {}): Camera =>
    new CameraClass(placeOf(position), zoom, rotation, 0),
  /** A camera with `target` at the centre of the screen. */
  LookAt: (target: XY, { zoom = 1, rotation = 0 }: CameraOptions = {}): Camera =>
    new CameraClass(placeOf(target), zoom, rotation, 0.5),
};
