// Whether a picture covers a point. The node paints into a probe, so crops, trims, fill types and frames all count.
import type { Picture } from '../core/asset.js';
import { Rectangle, type RectangleLike } from '../math/rectangle.js';
import { wrap } from '../math/scalar.js';
import type { XY } from '../math/vector2.js';
import type { SceneEnvironment } from './environment.js';
import type { SceneNode } from './node.js';
import { FLIP_DIAGONAL, FLIP_X, FLIP_Y, REPEAT, type Painter } from './painter.js';
import { Transform } from './transform.js';

/** The pixel of a picture that `Painter.quad` shows at a point of its box. */
function texelAt(point: XY, box: RectangleLike, crop: RectangleLike, flags: number): XY {
  let [across, down] = [(point.x - box.x) / box.width, (point.y - box.y) / box.height];
  if (flags & FLIP_X) across = 1 - across;
  if (flags & FLIP_Y) down = 1 - down;
  if (flags & FLIP_DIAGONAL) [across, down] = [down, across];
  const along = (share: number, side: 'width' | 'height') =>
    flags & REPEAT ? wrap(share * box[side], crop[side]) : Math.min(share * crop[side], crop[side] - 1e-6);
  return { x: Math.floor(crop.x + along(across, 'width')), y: Math.floor(crop.y + along(down, 'height')) };
}

const covers = ({ coverage, width }: Picture, { x, y }: XY) => x >= 0 && x < width && !!coverage![y * width + x];

const ignore = () => {};

/** `undefined` if the node draws nothing from an `Asset.pickable`. */
export function pixelTest(node: SceneNode, point: XY, environment: SceneEnvironment): boolean | undefined {
  const { assets } = environment;
  const screen = node.localBounds(environment);
  let isCovered: boolean | undefined;
  const probe: Painter = {
    ...environment,
    transform: new Transform(),
    screen,
    effect: undefined,
    visible: () => screen,
    // The last frame may have drawn what has been unloaded since.
    picture: (source) => ('load' in source ? (assets.has(source) ? assets.get(source) : MISSING) : source),
    quad(source, crop, x, y, width, height, _tint, flags = 0) {
      const [picture, box] = [probe.picture(source), Rectangle(x, y, width, height)];
      if (picture.coverage) isCovered ||= box.contains(point) && covers(picture, texelAt(point, box, crop, flags));
    },
    clip: (_area, paint) => paint(),
    draw: ignore,
    box: ignore,
    triangle: ignore,
    free: ignore,
    declare: ignore,
    warn: ignore,
  };
  node.paint(probe);
  return isCovered;
}

const MISSING: Picture = { name: '', width: 0, height: 0 };
