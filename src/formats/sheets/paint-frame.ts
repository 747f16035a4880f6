import { Rectangle } from '../../math/rectangle.js';
import type { Piece } from '../../scene/material.js';
import { FLIP_DIAGONAL, FLIP_Y, type Painter } from '../../scene/painter.js';
import { materialFor, type MaterialMaker } from '../materials.js';
import type { SheetFrame } from './sprite-sheet.js';

/** Draws a piece whose crop lies in the frame as the artist drew it, before it was trimmed and turned. */
export function paintFrame(painter: Painter, frame: SheetFrame, piece: Piece, material: MaterialMaker): void {
  paintLayer(painter, frame, piece, material);
  if (frame.above) for (const layer of frame.above) paintLayer(painter, layer, piece, material);
}

function paintLayer(painter: Painter, frame: SheetFrame, piece: Piece, material: MaterialMaker): void {
  const { crop: packed, offset, rotated } = frame;
  const { crop } = piece;
  const left = Math.max(crop.x, offset.x);
  const top = Math.max(crop.y, offset.y);
  const width = Math.min(crop.x + crop.width, offset.x + (rotated ? packed.height : packed.width)) - left;
  const height = Math.min(crop.y + crop.height, offset.y + (rotated ? packed.width : packed.height)) - top;
  if (!(width > 0 && height > 0)) return;

  const [u, v] = [left - offset.x, top - offset.y];
  const [scaleX, scaleY] = [piece.width / crop.width, piece.height / crop.height];
  materialFor(frame.picture, material).paint(painter, {
    x: piece.x + (left - crop.x) * scaleX,
    y: piece.y + (top - crop.y) * scaleY,
    width: width * scaleX,
    height: height * scaleY,
    // A rotated frame is stored a quarter turn clockwise, with its top along the right.
    crop: rotated
      ? Rectangle(packed.right - v - height, packed.y + u, height, width)
      : Rectangle(packed.x + u, packed.y + v, width, height),
    flags: rotated ? FLIP_DIAGONAL | FLIP_Y : 0,
  });
}
