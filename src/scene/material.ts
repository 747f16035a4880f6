import { refuseArguments } from '../math/arguments.js';
import type { RectangleLike } from '../math/rectangle.js';
import type { RGBA } from '../math/rgba.js';
import { SMOOTH, type Painter, type PictureSource } from './painter.js';

/** A box to cover, in a node's coordinates, and the part of a picture to cover it with. */
export interface Patch extends RectangleLike {
  /** The whole picture if absent. */
  readonly crop?: RectangleLike | undefined;
  /** The flags of `Painter.quad`. */
  readonly flags?: number;
}

/** A patch whose crop is to be drawn over exactly its box. */
export interface Piece extends Patch {
  readonly crop: RectangleLike;
}

/** How a crop covers a box of another size. */
export type FillType = (box: Patch, crop: RectangleLike) => readonly Piece[];

/** The image and shading of a graphic or a sprite. */
export interface Material {
  /** Absent when the picture is drawn at its own size. */
  readonly fillType?: FillType | undefined;
  paint(painter: Painter, patch: Patch): void;
}

/** Options of `Material.Bitmap`: filtering, and how the picture fills the graphic. */
export interface BitmapOptions {
  /** One of `FillType`. Without it, the picture is drawn at its own size. */
  readonly fillType?: FillType;
  /** Blends neighbouring pixels when scaled or turned. The default keeps them sharp. */
  readonly smooth?: boolean;
}

export class BitmapMaterial implements Material {
  #patch?: Patch;
  #screen?: RectangleLike;
  #pieces: readonly Piece[] = [];

  constructor(
    readonly source: PictureSource,
    readonly fillType: FillType | undefined,
    readonly flags: number,
    readonly tint?: RGBA,
  ) {}

  paint(painter: Painter, patch: Patch): void {
    const pieces = patch.crop && !this.fillType ? [patch as Piece] : this.piecesFor(painter, patch);
    for (const { crop, x, y, width, height, flags = 0 } of pieces) {
      painter.quad(this.source, crop, x, y, width, height, this.tint, this.flags | flags);
    }
  }

  /** Copies of a graphic share their patch, so the pieces are kept for the rest of the frame, which has its own screen. */
  piecesFor(painter: Painter, patch: Patch): readonly Piece[] {
    if (patch !== this.#patch || painter.screen !== this.#screen) {
      this.#pieces = piecesOf(patch, painter.picture(this.source), this.fillType);
      this.#patch = patch;
      this.#screen = painter.screen;
    }
    return this.#pieces;
  }
}

/** The pieces that cover a patch with a picture of the given size. */
export function piecesOf(
  patch: Patch,
  { width, height }: { readonly width: number; readonly height: number },
  fillType: FillType | undefined,
): readonly Piece[] {
  if (fillType) return fillType(patch, patch.crop ?? { x: 0, y: 0, width, height });
  if (patch.crop) return [patch as Piece];
  const crop = { x: 0, y: 0, width: Math.min(width, patch.width), height: Math.min(height, patch.height) };
  return [{ x: patch.x, y: patch.y, width: crop.width, height: crop.height, crop }];
}

/** A picture, as it is. */
/* @__NO_SIDE_EFFECTS__ */
export const Bitmap = (source: PictureSource, { fillType, smooth }: BitmapOptions = {}): Material =>
  typeof source === 'string'
    ? refuseArguments('Material.Bitmap(image)', 'an Asset.image')
    : new BitmapMaterial(source, fillType, smooth ? SMOOTH : 0);
