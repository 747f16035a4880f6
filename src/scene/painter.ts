import type { Asset, Picture } from '../core/asset.js';
import type { Declaration } from '../core/host.js';
import { refuseArguments } from '../math/arguments.js';
import type { Rectangle, RectangleLike } from '../math/rectangle.js';
import type { RGBA } from '../math/rgba.js';
import type { XY } from '../math/vector2.js';
import type { SceneEnvironment } from './environment.js';
import type { Nodes } from './node.js';
import type { Transform } from './transform.js';

/** An image asset that the game has loaded, or a picture from any other asset. */
export type PictureSource = Asset<Picture> | Picture;

// The flags of a quad. As in Tiled, the diagonal flip swaps x and y first, and the other two mirror the result.
export const FLIP_X = 1;
export const FLIP_Y = 2;
export const FLIP_DIAGONAL = 4;
/** Blends neighbouring texels, and leaves the corners off the pixel grid. */
export const SMOOTH = 8;
/** Repeats the crop at its own size instead of stretching it. */
export const REPEAT = 16;

/** A corner of a triangle. */
export interface Vertex extends XY {
  /** A position in the picture, in its pixels. */
  readonly u?: number;
  readonly v?: number;
  readonly color?: RGBA;
}

/** A last step of the painter's own fragment shader. Consecutive quads with the same effect object share a draw call. */
export interface Effect {
  /**
   * Defines `vec4 shade(vec4 texel, vec4 tint)`, which is `texel * tint` without an effect. All are premultiplied.
   * It may read `v_texel`, the position in the picture's pixels, and `v_position`, the position in device pixels.
   */
  readonly glsl: string;
  /** Fills `uniform vec4 VALUES[n]`, which the GLSL declares. Four numbers make each vector. */
  readonly values?: readonly number[];
  /** @internal Its GLSL calls `gc_smooth`. */
  readonly wantsMipmaps?: boolean;
  /** @internal The same effect where `v_position` is measured from another origin. */
  relativeTo?(x: number, y: number): Effect;
}

/** What a node draws with. Coordinates are the node's own, and whatever is out of sight is dropped. */
export interface Painter extends SceneEnvironment {
  /** From the node's coordinates to device pixels. */
  readonly transform: Transform;
  /** The whole picture, in device pixels. */
  readonly screen: Rectangle;
  /** @internal The tints of the node and of all that hold it, multiplied. */
  readonly tint?: RGBA;
  /** Applies to all that is drawn while it is set. Unset it before returning. */
  effect: Effect | undefined;
  /** The box around what can be seen, in the node's coordinates. */
  visible(): Rectangle;
  /** @internal Says that what comes next suits only the present view, so that a static batch does not keep it. */
  followView?(): void;
  /** @internal What a static batch's recording will be faded by as it is drawn. */
  laterAlpha?(): number;
  picture(source: PictureSource): Picture;
  /** Draws child nodes, sorted by depth. */
  draw(nodes: Nodes): void;
  /** Stretches a crop over a box. Unless turned or smooth, it lands on whole device pixels, so tiles have no seams. */
  quad(
    source: PictureSource,
    crop: RectangleLike,
    x: number,
    y: number,
    width: number,
    height: number,
    tint?: RGBA,
    flags?: number,
  ): void;
  /** Fills a box, or only a band of width `border` inside its edge. Curved and slanted edges are antialiased. */
  box(x: number, y: number, width: number, height: number, color: RGBA, radius?: number, border?: number): void;
  triangle(a: Vertex, b: Vertex, c: Vertex, source?: PictureSource): void;
  /** Runs `paint` with drawing kept to the upright box around `area`, or just runs it if there is none. */
  clip(area: RectangleLike | undefined, paint: () => void): void;
  /** Frees a picture's texture now rather than once it has long gone unused. Drawing it again uploads it afresh. */
  free(picture: Picture): void;
  declare(declaration: Declaration): void;
  warn(message: string): void;
}

/** A way to combine a layer or a group with what is beneath it. */
export interface Blend {
  /** Calls `paint` to draw the nodes. */
  apply(painter: Painter, paint: () => void): void;
}

/** Draws nodes, through a blend if there is one. */
export function drawBlended(painter: Painter, nodes: Nodes, blend: Blend | undefined): void {
  if (!blend) return painter.draw(nodes);
  // A function has an `apply` too, which would draw nothing.
  if (typeof blend === 'function') refuseArguments('withBlend(blend)', 'the result of a call, such as Filter.Blur()');
  blend.apply(painter, () => painter.draw(nodes));
}
