import { Rectangle } from '../math/rectangle.js';
import { Point, type XY } from '../math/vector2.js';
import type { SceneEnvironment } from '../scene/environment.js';
import { boundsOfAll } from '../scene/group.js';
import { SceneNode, type Nodes } from '../scene/node.js';
import { REPEAT, type Painter, type PictureSource, type Vertex } from '../scene/painter.js';
import { mapPoint } from '../scene/camera.js';
import { Transform } from '../scene/transform.js';
import { ROUNDED_BOXES, createGeometry, type Batch, type Call, type Geometry } from './batch.js';
import { premultiplied } from './color.js';
import * as GL from './gl.js';
import { BatchPainter } from './painter.js';
import { QUAD_WORDS, VERTEX_WORDS, snap } from './quad.js';
import { EXACT_REACH } from './visible-tiles.js';

/** One draw call, kept on the GPU. */
interface Chunk extends Omit<Call, 'pictures'> {
  readonly geometry: Geometry;
  readonly sources: readonly PictureSource[];
  /** What its corners are measured from, in recorded units. */
  readonly origin: Point;
  /** Absent where a custom shader might move the quads. */
  readonly bounds: Rectangle | undefined;
}

interface Recording {
  /** Recorded units to a local one. Recording at the scale of the screen gets the width of antialiased edges right. */
  readonly scale: number;
  /** Absent if the nodes need more than quads. */
  readonly chunks: readonly Chunk[] | undefined;
  /** Whether it suits only scales near its own. */
  readonly hasSoftEdges?: boolean;
  /** Whether it suits only an opaque batch, or only a faded one. */
  readonly hasStrokes?: boolean;
  /** In the first recording: the keys of those at other scales and fades. */
  readonly variants: Record<string, object>;
}

/** Every faded batch is recorded for this alpha, at which a fill all but stops at its stroke. */
const FADED = 0.5;

/** In recorded units. */
const MAX_PATTERN = 2 ** 20;

const NOT_RECORDABLE = /* @__PURE__ */ Symbol();

function giveUp(): never {
  throw NOT_RECORDABLE;
}

/** Gives up at whatever cannot be kept in a buffer. */
class RecordingPainter extends BatchPainter {
  override declare = giveUp;
  override clear = giveUp;
  override setBlendState = giveUp;
  override setArea = giveUp;
  followView = giveUp;
  /** Whether anything has an edge that was fitted to a device pixel. */
  hasSoftEdges = false;

  /** What the batch's corners are measured from. It follows the nodes, to keep them exact in single precision. */
  origin = Point.zero;
  isFaded = false;
  /** Whether anything asked about that, to fit its fill to its stroke. */
  hasStrokes = false;

  laterAlpha(): number {
    this.hasStrokes = true;
    return this.isFaded ? FADED : 1;
  }

  override quad(...args: Parameters<BatchPainter['quad']>): boolean {
    const [, , x, y, width, height, , flags = 0] = args;
    // A vast pattern stays exact only by being cut down to the view.
    if (flags & REPEAT && Math.max(width, height) * this.transform.scale > MAX_PATTERN) giveUp();
    return this.#near({ x, y }, () => super.quad(...args));
  }

  override triangle(...corners: Parameters<Painter['triangle']>): void {
    // An edge that fades out ends in clear corners.
    this.hasSoftEdges ||= (corners.slice(0, 3) as Vertex[]).some(({ color }) => color?.a === 0);
    this.#near(corners[0], () => super.triangle(...corners));
  }

  #near<Result>(corner: XY, write: () => Result): Result {
    const { transform } = this;
    const { e, f } = transform;
    const place = mapPoint(transform, corner);
    const gap = place.distanceTo(this.origin);
    if (gap > EXACT_REACH && gap < Infinity) {
      this.batch.flush(this.batch.effect);
      this.origin = Point(Math.round(place.x), Math.round(place.y));
    }
    transform.e -= this.origin.x;
    transform.f -= this.origin.y;
    const result = write();
    Object.assign(transform, { e, f });
    return result;
  }
}

function boundsOfQuads({ floats, count }: Batch): Rectangle {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = 0; at < count * QUAD_WORDS; at += VERTEX_WORDS) {
    left = Math.min(left, floats[at]);
    right = Math.max(right, floats[at]);
    top = Math.min(top, floats[at + 1]);
    bottom = Math.max(bottom, floats[at + 1]);
  }
  return Rectangle(left, top, right - left, bottom - top);
}

function record(
  gl: WebGL2RenderingContext,
  { assets, time, measure, warn, screen, transform, target }: BatchPainter,
  nodes: Nodes,
  isFaded: boolean,
): [Recording, () => void] {
  const scale = transform.scale;
  const area = Rectangle(-1e12, -1e12, 2e12, 2e12);
  const root = new Transform(scale, 0, 0, scale);
  const painter = Object.assign(new RecordingPainter(gl), {
    assets,
    time,
    measure,
    warn,
    screen,
    area,
    transform: root,
    isFaded,
  });
  const { batch } = painter;
  const chunks: Chunk[] = [];
  const frees: (() => void)[] = [];
  const free = () => frees.splice(0).forEach((freeOne) => freeOne());
  painter.transforms[0] = root;
  batch.recorder = () => {
    const { count, features, sources, effect } = batch;
    const [geometry, freeGeometry] = createGeometry(gl, count);
    frees.push(freeGeometry);
    batch.upload(geometry, GL.STATIC_DRAW);
    if (features & ROUNDED_BOXES) painter.hasSoftEdges = true;
    if (effect?.drawWith) effect.isStatic = true;
    const { origin } = painter;
    chunks.push({
      geometry,
      count,
      features,
      sources,
      effect: effect?.relativeTo?.(origin.x, origin.y) ?? effect,
      origin,
      bounds: effect?.hasVertex ? undefined : boundsOfQuads(batch),
    });
  };
  try {
    painter.draw(nodes);
    batch.flush();
    const { hasSoftEdges, hasStrokes } = painter;
    return [{ scale, chunks, hasSoftEdges, hasStrokes, variants: {} }, free];
  } catch (error) {
    free();
    // A blend may have made a target, and bound it, before it was stopped.
    batch.resources.sweep(0);
    gl.bindFramebuffer(GL.FRAMEBUFFER, target);
    gl.enable(GL.SCISSOR_TEST);
    if (error !== NOT_RECORDABLE) throw error;
    return [{ scale, chunks: undefined, variants: {} }, free];
  }
}

/** The first recording, unless its edges would be blurred or jagged at this scale, or a fade would show its overlaps. */
function recordingFor(painter: BatchPainter, data: { readonly nodes: Nodes }): Recording {
  const recordAs = (key: object, isFaded = false) =>
    painter.batch.resources.get(key, (gl) => record(gl, painter, data.nodes, isFaded));
  const first = recordAs(data);
  const doublings = first.hasSoftEdges ? Math.trunc(Math.log2(painter.transform.scale / first.scale)) : 0;
  const isFaded = !!first.hasStrokes && painter.tint.a < 1;
  return doublings || isFaded ? recordAs((first.variants[`${doublings} ${isFaded}`] ??= {}), isFaded) : first;
}

/** Nodes that are uploaded once, and then cost nothing to walk. */
class StaticBatchNode extends SceneNode<{ readonly nodes: Nodes }> {
  localBounds(environment: SceneEnvironment): Rectangle {
    return this.boundsUnder(new Transform(), environment);
  }

  override boundsUnder(transform: Transform, environment: SceneEnvironment): Rectangle {
    return boundsOfAll(this.data.nodes, environment, transform);
  }

  /** @internal */
  override childNodes(): Nodes {
    return this.data.nodes;
  }

  paint(anyPainter: Painter): void {
    const painter = anyPainter as BatchPainter;
    const { batch, transform, area } = painter;
    const { nodes } = this.data;
    if (batch.recorder) return painter.draw(nodes);
    if (!(transform.scale > 0 && isFinite(transform.scale))) return;
    const { scale, chunks } = recordingFor(painter, this.data);
    if (!chunks) {
      painter.warn(
        'A StaticBatch holds a clip, a blend, a TextBox, a UI, a vast tiled graphic or a map layer that follows the view, so it is drawn afresh. Move that outside it.',
      );
      return painter.draw(nodes);
    }

    const [a, b, c, d] = [transform.a, transform.b, transform.c, transform.d].map((part) => part / scale);
    const [across, , , down] = batch.projection;
    for (const chunk of chunks) {
      const { x, y } = chunk.origin;
      const [e, f] = [snap(transform.e) + a * x + c * y, snap(transform.f) + b * x + d * y];
      const toScreen = new Transform(a, b, c, d, e, f);
      const projection = [a * across, b * down, c * across, d * down, e * across - 1, f * down + 1];
      if (chunk.bounds && !area.overlaps(toScreen.enclose(chunk.bounds))) continue;
      const pictures = chunk.sources.map((source) => painter.picture(source));
      batch.flush();
      batch.draw(chunk.geometry, { ...chunk, pictures }, projection, premultiplied(painter.tint));
    }
  }
}

export type StaticBatch = StaticBatchNode;

/**
 * Makes a batch of nodes that never change. It is uploaded when first drawn, so make it once and keep it.
 * As a whole it can still be moved, turned, scaled and tinted. A sprite in it stays on one frame.
 */
/* @__NO_SIDE_EFFECTS__ */
export const StaticBatch = (...nodes: Nodes[]): StaticBatch => new StaticBatchNode({ nodes });
