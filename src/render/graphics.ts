import type { RGBA } from '../math/rgba.js';
import { GraphicNode } from '../scene/graphic.js';
import { BitmapMaterial, type Piece } from '../scene/material.js';
import type { Nodes } from '../scene/node.js';
import type { Transform } from '../scene/transform.js';
import type { BatchPainter } from './painter.js';
import { CROP_INSET, QUAD_WORDS, multiply, pack, reaches, snap, writeLook } from './quad.js';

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
  const { batch, effect } = painter;
  const { x: areaX, y: areaY, width: areaWidth, height: areaHeight } = painter.area;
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
    const inset = acrossY !== 0 || downX !== 0 ? CROP_INSET : 0;
    const u = crop.x + inset;
    const v = crop.y + inset;
    const endU = crop.x + crop.width - inset;
    const endV = crop.y + crop.height - inset;

    // Moved copies of one graphic share all of the above.
    let node = first as Nodes as GraphicNode;
    let { floats, words } = batch;
    let at = floats.length;
    let slot = 0;
    do {
      let left = a * node.x + c * node.y + originX;
      let top = b * node.x + d * node.y + originY;
      if (!reaches(left, acrossX, downX, areaX, areaWidth)) continue;
      if (!reaches(top, acrossY, downY, areaY, areaHeight)) continue;
      // A copy follows the one before it, for as long as the batch has room.
      if ((at += QUAD_WORDS) < floats.length) batch.count++;
      else {
        slot = batch.add(material.source, effect);
        ({ floats, words } = batch);
        at = (batch.count - 1) * QUAD_WORDS;
      }
      // The x of the top-right corner, and the y of the bottom-left one.
      let right = left + acrossX;
      let bottom = top + downY;
      if (!inset) {
        left = snap(left);
        top = snap(top);
        right = snap(right);
        bottom = snap(bottom);
      }
      // Written out, since calls to `writeCorners` take this loop past what the JavaScript engine will inline.
      floats[at] = left;
      floats[at + 1] = top;
      floats[at + 6] = right;
      floats[at + 7] = top + acrossY;
      floats[at + 12] = left + downX;
      floats[at + 13] = bottom;
      floats[at + 18] = right + downX;
      floats[at + 19] = bottom + acrossY;
      floats[at + 2] = floats[at + 14] = u;
      floats[at + 3] = floats[at + 9] = v;
      floats[at + 8] = floats[at + 20] = endU;
      floats[at + 15] = floats[at + 21] = endV;
      writeLook(floats, words, at, packed, slot);
    } while (
      (node = nodes[++index] as GraphicNode) instanceof GraphicNode &&
      node.data === data &&
      node.pose === pose &&
      node.rotation === rotation
    );
  }
  return index;
}
