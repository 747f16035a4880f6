import type { AssetCollection, Picture } from '../core/asset.js';
import { gameError } from '../core/error.js';
import type { Declaration, View } from '../core/host.js';
import { Rectangle, type RectangleLike } from '../math/rectangle.js';
import type { RGBA } from '../math/rgba.js';
import type { SceneEnvironment } from '../scene/environment.js';
import { GraphicNode } from '../scene/graphic.js';
import type { Light } from '../scene/layer.js';
import { flatten, type Nodes, type SceneNode } from '../scene/node.js';
import { FLIP_DIAGONAL, FLIP_X, FLIP_Y, REPEAT, SMOOTH } from '../scene/painter.js';
import type { Effect, Painter, PictureSource, Vertex } from '../scene/painter.js';
import { Transform } from '../scene/transform.js';
import { Batch, MIPMAPS, REPEATING, ROUNDED, ROUNDED_BOXES, SMOOTHING, type Run } from './batch.js';
import * as GL from './gl.js';
import { paintGraphics } from './graphics.js';
import type { Program } from './program.js';
import {
  CROP_INSET,
  QUAD_WORDS,
  VERTEX_WORDS,
  WHITE,
  multiply,
  pack,
  reaches,
  snap,
  writeCorners,
  writeLook,
} from './quad.js';
import { Resources, type Maker } from './resources.js';
import type { Commands } from './tape.js';
import { EXACT_REACH, visibleTiles } from './visible-tiles.js';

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

/** A smooth picture needs mipmaps from this many texels to a device pixel. smooth.glsl starts to use them there. */
const SHRUNK = 2 ** 0.75;

/** In device pixels from its centre: the clear middle of a border that is worth three more quads to leave out. */
const LEAST_HOLE = 12;

function hasDepth(nodes: Nodes): boolean {
  if (!Array.isArray(nodes)) return !!nodes && !!(nodes as SceneNode).pose?.depth;
  // Asking for the class first gives graphics a place of their own here, and so a faster read.
  for (let i = 0; i < nodes.length; i++) {
    const node = nodes[i];
    if (node instanceof GraphicNode ? node.pose.depth : hasDepth(node)) return true;
  }
  return false;
}

/** Walks a scene and writes it into a batch. What only some games use builds on the members that `Painter` lacks. */
export class BatchPainter implements Painter {
  readonly batch: Batch;
  /** Kept apart from other objects, since to compile one again in mid-play would stall the game. */
  readonly programs: Resources;
  /** What the frame is drawn with. */
  gl: Commands;
  /** Set in a rehearsal, which gathers the programs that a scene needs and waits for none. */
  compiling: Program[] | undefined;
  // Copied from each frame.
  assets!: AssetCollection;
  time!: number;
  measure!: RenderFrame['measure'];
  declare!: RenderFrame['declare'];
  warn!: RenderFrame['warn'];

  screen!: Rectangle;
  /** The part of the screen that may be drawn to. */
  area!: Rectangle;
  transform!: Transform;
  /** The transform of each level of nesting, the layer's first. They are reused, so placing a node allocates nothing. */
  readonly transforms: Transform[] = [];
  level = 0;
  /** The node that is being painted. */
  node!: SceneNode;
  tint = WHITE;
  effect: Effect | undefined;
  /** The clone that is being painted, if any. */
  clone:
    | { index: number; readonly count: number; readonly uniforms: Readonly<Record<string, ArrayLike<number>>> }
    | undefined;
  lights!: readonly Light[];
  /** The screen's size in the layer's pixels. */
  viewport!: Rectangle;
  blendState!: BlendState;
  /** Where drawing goes: null for the screen. */
  target!: WebGLFramebuffer | null;

  /** `beforeChange` runs before an object on the GPU is made or let go. */
  constructor(context: WebGL2RenderingContext, beforeChange?: () => void) {
    this.gl = context;
    this.programs = new Resources(context);
    this.batch = new Batch(this, new Resources(context, beforeChange));
  }

  useProgram(key: string, make: Maker<Program>): Program {
    const program = this.programs.get(key, make);
    if (this.compiling) this.compiling.push(program);
    else program.check();
    this.gl.useProgram(program.handle);
    return program;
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
      if (nodes[i] instanceof GraphicNode && !this.batch.recorder) i = paintGraphics(this, nodes, i, parent, tint);
      const node = nodes[i] as SceneNode;
      if (!node) continue;
      if (node.pose) {
        this.tint = multiply(tint, node.pose.tint);
        this.transform.place(parent, (this.node = node), this, Math);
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
    tint?: RGBA,
    flags = 0,
  ): boolean {
    const { batch, area } = this;
    const { a, b, c, d, e, f } = this.transform;
    if (flags & REPEAT && this.#isVast(width, height, flags)) {
      const seen = this.visible();
      [x, width] = visibleTiles(x, width, crop.width, seen.x, seen.right);
      [y, height] = visibleTiles(y, height, crop.height, seen.y, seen.bottom);
    }
    // The top-left corner, and the two sides that leave it.
    let left = a * x + c * y + e;
    let top = b * x + d * y + f;
    let acrossX = a * width;
    let downY = d * height;
    const acrossY = b * width;
    const downX = c * height;

    if (!(reaches(left, acrossX, downX, area.x, area.width) && reaches(top, acrossY, downY, area.y, area.height)))
      return false;

    const inset = !(flags & SMOOTH) && (b !== 0 || c !== 0 || batch.recorder) ? CROP_INSET : 0;
    if (inset === 0 && !(flags & SMOOTH)) {
      acrossX = snap(left + acrossX) - (left = snap(left));
      downY = snap(top + downY) - (top = snap(top));
    }

    // The crop's first corner, and how far it runs from there.
    const diagonal = flags & FLIP_DIAGONAL;
    let u = crop.x + inset;
    let v = crop.y + inset;
    let spanU = (flags & REPEAT ? width : crop.width) - 2 * inset;
    let spanV = (flags & REPEAT ? height : crop.height) - 2 * inset;
    if (flags & (diagonal ? FLIP_Y : FLIP_X)) u -= spanU = -spanU;
    if (flags & (diagonal ? FLIP_X : FLIP_Y)) v -= spanV = -spanV;

    const sampling = flags & (SMOOTH | REPEAT);
    let features = 0;
    if (source && sampling) {
      const across = (diagonal ? spanV : spanU) / SHRUNK;
      const down = (diagonal ? spanU : spanV) / SHRUNK;
      // A recording may later be drawn at any scale.
      const isShrunk =
        flags & SMOOTH &&
        (batch.recorder ||
          across * across > acrossX * acrossX + acrossY * acrossY ||
          down * down > downX * downX + downY * downY);
      features = (flags & REPEAT && REPEATING) | (flags & SMOOTH && SMOOTHING) | (isShrunk ? MIPMAPS : 0);
    }
    if (sampling) batch.expect(features || ROUNDED_BOXES);
    const slot = batch.add(source, this.effect);
    const kind = source ? slot + sampling : sampling ? ROUNDED : slot;
    if (features) batch.extend(features, crop.x, crop.y, crop.width, crop.height);

    const { floats } = batch;
    const at = (batch.count - 1) * QUAD_WORDS;
    writeCorners(floats, at, left, acrossX, downX);
    writeCorners(floats, at + 1, top, acrossY, downY);
    writeCorners(floats, at + 2, u, diagonal ? 0 : spanU, diagonal ? spanU : 0);
    writeCorners(floats, at + 3, v, diagonal ? spanV : 0, diagonal ? 0 : spanV);
    writeLook(floats, batch.words, at, pack(multiply(this.tint, tint)), kind);
    return true;
  }

  /** Whether a repeated quad should be cut down to what is in sight. An author's shader must see all of its own. */
  #isVast(width: number, height: number, flags: number): boolean {
    const isVast = Math.max(width, height) * Math.max(1, this.transform.scale) > EXACT_REACH;
    return isVast && !(flags & FLIP_DIAGONAL) && !(this.effect as Run | undefined)?.seesWholeQuad;
  }

  box(x: number, y: number, width: number, height: number, color: RGBA, radius = 0, border = Infinity): void {
    if (!(color.a > 0 && width > 0 && height > 0 && border > 0)) return;
    const { a, b, c, d } = this.transform;
    const solid = 2 * border >= Math.min(width, height);
    // A border thinner than a device pixel would lose whole sides to snapping.
    if (radius || b || c || (!solid && border * Math.abs(a) < 0.99)) {
      // The shader finds the edge. A margin of one device pixel leaves it room to antialias.
      const marginX = 1 / Math.sqrt(a * a + b * b);
      const marginY = 1 / Math.sqrt(c * c + d * d);
      const [right, bottom] = [width / 2 + marginX, height / 2 + marginY];
      // A part of the box, measured from its centre.
      const part = (left: number, top: number, across: number, down: number) => {
        const crop = Rectangle(left, top, across, down);
        if (this.quad(undefined, crop, x + width / 2 + left, y + height / 2 + top, across, down, color, SMOOTH)) {
          this.batch.extend(ROUNDED_BOXES, width / 2, height / 2, radius, solid ? 1e9 : border);
        }
      };
      // The half size of a border's clear middle. Only upright parts are sure to meet without a seam.
      const [holeX, holeY] = [width / 2 - border - marginX, height / 2 - Math.max(border, radius) - marginY];
      if (solid || b || c || this.batch.recorder || Math.min(holeX / marginX, holeY / marginY) < LEAST_HOLE) {
        part(-right, -bottom, 2 * right, 2 * bottom);
      } else {
        part(-right, -bottom, 2 * right, bottom - holeY);
        part(-right, holeY, 2 * right, bottom - holeY);
        part(-right, -holeY, right - holeX, 2 * holeY);
        part(holeX, -holeY, right - holeX, 2 * holeY);
      }
    } else if (solid) this.quad(undefined, Rectangle.zero, x, y, width, height, color);
    else {
      this.box(x, y, width, border, color);
      this.box(x, y + height - border, width, border, color);
      this.box(x, y + border, border, height - 2 * border, color);
      this.box(x + width - border, y + border, border, height - 2 * border, color);
    }
  }

  triangle(one: Vertex, two: Vertex, three: Vertex, source?: PictureSource): void {
    const { batch } = this;
    const { a, b, c, d, e, f } = this.transform;
    const slot = batch.add(source, this.effect);
    const { floats } = batch;
    let at = (batch.count - 1) * QUAD_WORDS;
    // A quad whose second triangle has no area.
    for (const { x, y, u = 0, v = 0, color } of [one, two, three, three]) {
      floats[at] = a * x + c * y + e;
      floats[at + 1] = b * x + d * y + f;
      floats[at + 2] = u;
      floats[at + 3] = v;
      batch.words[at + 4] = pack(multiply(this.tint, color));
      floats[at + 5] = slot;
      at += VERTEX_WORDS;
    }
  }
}
