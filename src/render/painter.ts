import type { AssetCollection, Picture } from '../core/asset.js';
import { gameError } from '../core/error.js';
import type { Declaration, View } from '../core/host.js';
import { Rectangle, type RectangleLike } from '../math/rectangle.js';
import { RGBA } from '../math/rgba.js';
import type { SceneEnvironment } from '../scene/environment.js';
import type { Light } from '../scene/layer.js';
import { flatten, type Nodes, type SceneNode } from '../scene/node.js';
import { FLIP_DIAGONAL, FLIP_X, FLIP_Y, REPEAT, SMOOTH } from '../scene/painter.js';
import type { Effect, Painter, PictureSource, Vertex } from '../scene/painter.js';
import { Transform } from '../scene/transform.js';
import { Batch, CROPS, QUAD_WORDS, ROUNDED, ROUNDED_BOXES, VERTEX_WORDS } from './batch.js';
import * as GL from './gl.js';

/** What a renderer needs to know to draw one frame. */
export interface RenderFrame extends SceneEnvironment {
  readonly view: View;
  readonly clearColor: RGBA;
  readonly signal: AbortSignal;
  declare(declaration: Declaration): void;
  warn(message: string): void;
}

/** A blend equation with its source and destination factors, for colour and then for alpha. */
export type BlendState = readonly [number, number, number, number, number, number];

// prettier-ignore
export const OVER: BlendState = [GL.FUNC_ADD, GL.ONE, GL.ONE_MINUS_SRC_ALPHA, GL.FUNC_ADD, GL.ONE, GL.ONE_MINUS_SRC_ALPHA];

/** How far, in texels, a quad that is off the pixel grid keeps inside its crop, against rounding in the rasteriser. */
const CROP_INSET = 1 / 64;

/** Rounds to a device pixel. The excess makes neighbours agree on an edge that each computes as about one half. */
export const snap = (position: number): number => Math.floor(position + 0.5001);

const byte = (part: number) => (part < 1 ? (part > 0 ? part * 255 + 0.5 : 0) : 255);

/** The product of two straight colours, premultiplied and packed as the bytes r, g, b, a. */
function pack(one: RGBA, other: RGBA): number {
  const alpha = Math.min(one.a * other.a, 1);
  const r = byte(one.r * other.r * alpha);
  return r | (byte(one.g * other.g * alpha) << 8) | (byte(one.b * other.b * alpha) << 16) | (byte(alpha) << 24);
}

const hasDepth = (nodes: Nodes): boolean =>
  Array.isArray(nodes) ? nodes.some(hasDepth) : !!nodes && !!(nodes as SceneNode).pose?.depth;

/** Walks a scene and writes it into a batch. What only some games use builds on the members that `Painter` lacks. */
export class BatchPainter implements Painter {
  readonly batch: Batch;
  frame!: RenderFrame;
  assets!: AssetCollection;
  time = 0;
  screen = Rectangle.zero;
  /** The part of the screen that may be drawn to. */
  area = Rectangle.zero;
  transform = new Transform();
  /** The transform of each level of nesting, the layer's first. They are reused, so placing a node allocates nothing. */
  readonly transforms: Transform[] = [];
  level = 0;
  /** The node that is being painted. */
  node!: SceneNode;
  tint = RGBA.White;
  effect: Effect | undefined;
  /** The clone that is being painted, if any. */
  clone:
    | { index: number; readonly count: number; readonly uniforms: Readonly<Record<string, ArrayLike<number>>> }
    | undefined;
  lights: readonly Light[] = [];
  /** The screen's size in the layer's pixels. */
  viewport = Rectangle.zero;
  blendState = OVER;
  /** Where drawing goes: null for the screen. */
  target: WebGLFramebuffer | null = null;

  constructor(readonly gl: WebGL2RenderingContext) {
    this.batch = new Batch(gl, this);
  }

  measure<T>(key: string, compute: () => T): T {
    return this.frame.measure(key, compute);
  }

  declare(declaration: Declaration): void {
    this.frame.declare(declaration);
  }

  warn(message: string): void {
    this.frame.warn(message);
  }

  picture(source: PictureSource): Picture {
    return 'load' in source ? this.assets.get(source) : source;
  }

  free(picture: Picture): void {
    if (this.batch.pictures.includes(picture)) this.batch.flush();
    this.batch.resources.release(picture);
  }

  visible(): Rectangle {
    return this.transform.inverse().enclose(this.area);
  }

  draw(nodes: Nodes): void {
    const { transform, tint, node } = this;
    this.transform = this.transforms[++this.level] ??= new Transform();
    // Sorting is stable, so nodes of one depth keep their order.
    const sorted = hasDepth(nodes) ? flatten(nodes).sort((a, b) => (b.pose.depth || 0) - (a.pose.depth || 0)) : [nodes];
    this.#paintAll(sorted, transform, tint);
    this.level--;
    this.transform = transform;
    this.tint = tint;
    this.node = node;
  }

  #paintAll(nodes: readonly Nodes[], parent: Transform, tint: RGBA): void {
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i] as SceneNode;
      if (!node) continue;
      if (node.pose) {
        const own = node.pose.tint;
        this.tint = !own ? tint : tint === RGBA.White ? own : multiply(tint, own);
        this.transform.place(parent, (this.node = node), this);
        node.paint(this);
      } else if (Array.isArray(node)) this.#paintAll(node, parent, tint);
      else throw gameError('bad-scene', `The scene holds a value (${typeof node}) that is not a node. Remove it.`);
    }
  }

  clip(area: RectangleLike | undefined, paint: () => void): void {
    if (!area) return paint();
    const outer = this.area;
    const box = this.transform.enclose(area);
    const x = Math.max(snap(box.x), outer.x);
    const y = Math.max(snap(box.y), outer.y);
    const width = Math.min(snap(box.right), outer.right) - x;
    const height = Math.min(snap(box.bottom), outer.bottom) - y;
    if (width > 0 && height > 0) {
      this.setArea(Rectangle(x, y, width, height));
      paint();
      this.setArea(outer);
    }
  }

  setArea(area: Rectangle): void {
    this.batch.flush();
    this.area = area;
    this.gl.scissor(area.x, this.screen.height - area.bottom, area.width, area.height);
  }

  setBlendState(state: BlendState): void {
    this.batch.flush();
    this.blendState = state;
    this.gl.blendEquationSeparate(state[0], state[3]);
    this.gl.blendFuncSeparate(state[1], state[2], state[4], state[5]);
  }

  clear({ r, g, b, a }: RGBA): void {
    this.gl.clearColor(r * a, g * a, b * a, a);
    this.gl.clear(GL.COLOR_BUFFER_BIT);
  }

  quad(
    source: PictureSource | undefined,
    crop: RectangleLike,
    x: number,
    y: number,
    width: number,
    height: number,
    tint = RGBA.White,
    flags = 0,
  ): boolean {
    const { batch, area } = this;
    const { a, b, c, d, e, f } = this.transform;
    // The top-left corner, and the two sides that leave it.
    let left = a * x + c * y + e;
    let top = b * x + d * y + f;
    let acrossX = a * width;
    let downY = d * height;
    const acrossY = b * width;
    const downX = c * height;

    // Written so that NaN fails the test too. Each side of each comparison is doubled.
    const reachX = Math.abs(acrossX) + Math.abs(downX) + area.width;
    const reachY = Math.abs(acrossY) + Math.abs(downY) + area.height;
    const offX = Math.abs(2 * (left - area.x) + acrossX + downX - area.width);
    const offY = Math.abs(2 * (top - area.y) + acrossY + downY - area.height);
    if (!(offX < reachX && offY < reachY)) return false;

    let inset = 0;
    if (b === 0 && c === 0 && !(flags & SMOOTH) && !batch.recorder) {
      acrossX = snap(left + acrossX) - (left = snap(left));
      downY = snap(top + downY) - (top = snap(top));
    } else if (!(flags & SMOOTH)) inset = CROP_INSET;

    let u0 = crop.x + inset;
    let v0 = crop.y + inset;
    let u1 = crop.x + (flags & REPEAT ? width : crop.width) - inset;
    let v1 = crop.y + (flags & REPEAT ? height : crop.height) - inset;
    const diagonal = flags & FLIP_DIAGONAL;
    if (flags & (diagonal ? FLIP_Y : FLIP_X)) [u0, u1] = [u1, u0];
    if (flags & (diagonal ? FLIP_X : FLIP_Y)) [v0, v1] = [v1, v0];

    const sampling = flags & (SMOOTH | REPEAT);
    const slot = batch.add(source, this.effect);
    const kind = source ? slot + sampling : sampling ? ROUNDED : slot;
    if (source && sampling) batch.extend(CROPS, crop.x, crop.y, crop.width, crop.height);

    const { floats, words } = batch;
    const at = (batch.count - 1) * QUAD_WORDS;
    floats[at] = left;
    floats[at + 1] = top;
    floats[at + 2] = u0;
    floats[at + 3] = v0;
    floats[at + 6] = left + acrossX;
    floats[at + 7] = top + acrossY;
    floats[at + 8] = diagonal ? u0 : u1;
    floats[at + 9] = diagonal ? v1 : v0;
    floats[at + 12] = left + downX;
    floats[at + 13] = top + downY;
    floats[at + 14] = diagonal ? u1 : u0;
    floats[at + 15] = diagonal ? v0 : v1;
    floats[at + 18] = left + acrossX + downX;
    floats[at + 19] = top + acrossY + downY;
    floats[at + 20] = u1;
    floats[at + 21] = v1;
    words[at + 4] =
      words[at + 10] =
      words[at + 16] =
      words[at + 22] =
        tint === this.tint && tint === RGBA.White ? -1 : pack(tint, this.tint);
    floats[at + 5] = floats[at + 11] = floats[at + 17] = floats[at + 23] = kind;
    return true;
  }

  box(x: number, y: number, width: number, height: number, color: RGBA, radius = 0, border = Infinity): void {
    if (!(color.a > 0 && width > 0 && height > 0 && border > 0)) return;
    const { a, b, c, d } = this.transform;
    const solid = 2 * border >= Math.min(width, height);
    if (radius || b || c) {
      // The shader finds the edge. A margin of one device pixel leaves it room to antialias.
      const marginX = 1 / Math.sqrt(a * a + b * b);
      const marginY = 1 / Math.sqrt(c * c + d * d);
      const around = Rectangle(-width / 2 - marginX, -height / 2 - marginY, width + 2 * marginX, height + 2 * marginY);
      if (this.quad(undefined, around, x - marginX, y - marginY, around.width, around.height, color, SMOOTH)) {
        this.batch.extend(ROUNDED_BOXES, width / 2, height / 2, radius, solid ? 1e9 : border);
      }
    } else if (solid) this.quad(undefined, Rectangle.zero, x, y, width, height, color);
    else {
      this.box(x, y, width, border, color);
      this.box(x, y + height - border, width, border, color);
      this.box(x, y + border, border, height - 2 * border, color);
      this.box(x + width - border, y + border, border, height - 2 * border, color);
    }
  }

  #corner(index: number, { x, y, u = 0, v = 0, color = RGBA.White }: Vertex, kind: number, tint: RGBA): void {
    const { a, b, c, d, e, f } = this.transform;
    const { floats, words, count } = this.batch;
    const at = (count - 1) * QUAD_WORDS + index * VERTEX_WORDS;
    floats[at] = a * x + c * y + e;
    floats[at + 1] = b * x + d * y + f;
    floats[at + 2] = u;
    floats[at + 3] = v;
    words[at + 4] = pack(color, tint);
    floats[at + 5] = kind;
  }

  triangle(a: Vertex, b: Vertex, c: Vertex, source?: PictureSource, tint = RGBA.White, flags = 0): void {
    const kind = this.batch.add(source, this.effect) + (source ? flags : 0);
    if (source && flags) this.batch.extend(CROPS, 0, 0, this.picture(source).width, this.picture(source).height);
    tint = multiply(tint, this.tint);
    // A quad whose second triangle has no area.
    this.#corner(0, a, kind, tint);
    this.#corner(1, b, kind, tint);
    this.#corner(2, c, kind, tint);
    this.#corner(3, c, kind, tint);
  }
}

export const multiply = (one: RGBA, other: RGBA): RGBA =>
  RGBA(one.r * other.r, one.g * other.g, one.b * other.b, one.a * other.a);
