import { cos, sin } from '../math/exact/index.js';
import { Rectangle, type RectangleLike } from '../math/rectangle.js';
import type { SceneEnvironment } from './environment.js';
import type { SceneNode } from './node.js';

/** Bounds and picking reach the model, so they are the same everywhere. The renderer gives `Math` instead. */
const EXACT = { sin, cos };

/** A 2D affine map: x′ = a·x + c·y + e and y′ = b·x + d·y + f. Painting reuses these, so do not keep one. */
export class Transform {
  constructor(
    public a = 1,
    public b = 0,
    public c = 0,
    public d = 1,
    public e = 0,
    public f = 0,
  ) {}

  /** How much lengths grow. For the painter's transform, this is device pixels to a local unit. */
  get scale(): number {
    return Math.sqrt(Math.abs(this.a * this.d - this.b * this.c));
  }

  /** Becomes the map of a node inside `parent`: flip inside its own box, subtract the ref, scale, rotate, move. */
  place(parent: Transform, node: SceneNode, environment: SceneEnvironment): this;
  /** @internal */
  place(parent: Transform, node: SceneNode, environment: SceneEnvironment, trigonometry: typeof EXACT): this;
  place(parent: Transform, node: SceneNode, environment: SceneEnvironment, trigonometry = EXACT): this {
    const { x, y, rotation, pose } = node;
    let { scaleX, scaleY, refX, refY } = pose;
    if (pose.flipX || pose.flipY) {
      // Mirroring about the box's centre is a negative scale about the mirrored ref.
      const box = node.localBounds(environment);
      if (pose.flipX) {
        scaleX = -scaleX;
        refX = box.x + box.right - refX;
      }
      if (pose.flipY) {
        scaleY = -scaleY;
        refY = box.y + box.bottom - refY;
      }
    }
    const { a, b, c, d, e, f } = parent;
    const cos = rotation === 0 ? 1 : trigonometry.cos(rotation);
    const sin = rotation === 0 ? 0 : trigonometry.sin(rotation);
    this.a = (a * cos + c * sin) * scaleX;
    this.b = (b * cos + d * sin) * scaleX;
    this.c = (c * cos - a * sin) * scaleY;
    this.d = (d * cos - b * sin) * scaleY;
    this.e = a * x + c * y + e - this.a * refX - this.c * refY;
    this.f = b * x + d * y + f - this.b * refX - this.d * refY;
    return this;
  }

  inverse(): Transform {
    const { a, b, c, d, e, f } = this;
    const area = a * d - b * c;
    return new Transform(d / area, -b / area, -c / area, a / area, (c * f - d * e) / area, (b * e - a * f) / area);
  }

  /** The upright box around a mapped rectangle, whose corners may be rounded. */
  enclose({ x, y, width, height }: RectangleLike, radius = 0): Rectangle {
    const { a, b, c, d, e, f } = this;
    const span = (alongX: number, alongY: number) =>
      Math.abs(alongX) * (width - 2 * radius) +
      Math.abs(alongY) * (height - 2 * radius) +
      2 * radius * Math.sqrt(alongX * alongX + alongY * alongY);
    const across = span(a, c);
    const down = span(b, d);
    x += width / 2;
    y += height / 2;
    return Rectangle(a * x + c * y + e - across / 2, b * x + d * y + f - down / 2, across, down);
  }
}
