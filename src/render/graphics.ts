import type { RGBA } from '../math/rgba.js';
import { GraphicNode } from '../scene/graphic.js';
import { BitmapMaterial, type Piece } from '../scene/material.js';
import type { Nodes } from '../scene/node.js';
import type { Transform } from '../scene/transform.js';
import type { BatchPainter } from './painter.js';
import { CROP_INSET, QUAD_WORDS, multiply, pack, reaches, snap, writeCorners, writeTint } from './quad.js';

/**
 * Paints the graphics from `nodes[index]` on, for as long as they are sharp, unflipped bitmaps at their own size,
 * and returns the index that it reached. Most nodes are like that. This is `Transform.place` and `Painter.quad` in
 * one loop, where the JavaScript engine sees a single class of node and keeps every number in a register.
 */
export function paintGraphics(
  painter: BatchPainter,
  nodes: readonly Nodes[],
  index: number,
  { a, b, c, d, e, f }: Transform,
  tint: RGBA,
): number {
  const { batch, area, effect } = painter;
  for (let first; (first = nodes[index]) instanceof GraphicNode;) {
    const { rotation, pose, data } = first;
    const { material } = data;
    if (!(material instanceof BitmapMaterial) || material.fillType || material.flags || pose.flipX || pose.flipY) break;
    const { crop, width, height } = data.crop ? (data as Piece) : material.piecesFor(painter, data)[0];
    const packed = pack(multiply(multiply(tint, pose.tint), material.tint));

    const cos = rotation === 0 ? 1 : Math.cos(rotation);
    const sin = rotation === 0 ? 0 : Math.sin(rotation);
    let acrossX = (a * cos + c * sin) * pose.scaleX;
    let acrossY = (b * cos + d * sin) * pose.scaleX;
    let downX = (c * cos - a * sin) * pose.scaleY;
    let downY = (d * cos - b * sin) * pose.scaleY;
    const originX = e - acrossX * pose.refX - downX * pose.refY;
    const originY = f - acrossY * pose.refX - downY * pose.refY;
    acrossX *= width;
    acrossY *= width;
    downX *= height;
    downY *= height;
    const inset = acrossY !== 0 || downX !== 0 || batch.recorder ? CROP_INSET : 0;

    // Moved copies of one graphic share all of the above.
    let node = first as Nodes as GraphicNode;
    do {
      let left = a * node.x + c * node.y + originX;
      let top = b * node.x + d * node.y + originY;
      if (!reaches(left, acrossX, downX, area.x, area.width)) continue;
      if (!reaches(top, acrossY, downY, area.y, area.height)) continue;
      const slot = batch.add(material.source, effect);
      const { floats } = batch;
      const at = (batch.count - 1) * QUAD_WORDS;
      const spanX = inset ? acrossX : snap(left + acrossX) - (left = snap(left));
      const spanY = inset ? downY : snap(top + downY) - (top = snap(top));
      writeCorners(floats, at, left, spanX, downX);
      writeCorners(floats, at + 1, top, acrossY, spanY);
      writeCorners(floats, at + 2, crop.x + inset, crop.width - 2 * inset, 0);
      writeCorners(floats, at + 3, crop.y + inset, 0, crop.height - 2 * inset);
      writeTint(batch.words, at, packed);
      floats[at + 23] = slot;
    } while (
      (node = nodes[++index] as GraphicNode) instanceof GraphicNode &&
      node.data === data &&
      node.pose === pose &&
      node.rotation === rotation
    );
  }
  return index;
}
