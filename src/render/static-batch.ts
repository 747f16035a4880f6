import { Rectangle } from '../math/rectangle.js';
import type { SceneEnvironment } from '../scene/environment.js';
import { boundsOfAll } from '../scene/group.js';
import { SceneNode, type Nodes } from '../scene/node.js';
import type { Painter, PictureSource, Vertex } from '../scene/painter.js';
import { Transform } from '../scene/transform.js';
import { ROUNDED_BOXES, createGeometry, type Batch, type Call, type Geometry } from './batch.js';
import { premultiplied } from './color.js';
import * as GL from './gl.js';
import { BatchPainter } from './painter.js';
import { QUAD_WORDS, VERTEX_WORDS, snap } from './quad.js';

/** One draw call, kept on the GPU. */
interface Chunk extends Omit<Call, 'pictures'> {
  readonly geometry: Geometry;
  readonly sources: readonly PictureSource[];
  /** Absent where a custom shader might move the quads. */
  readonly bounds: Rectangle | undefined;
}

interface Recording {
  /** Recorded units to a local one. Recording at the scale of the screen gets the width of antialiased edges right. */
  readonly scale: number;
  /** Absent if the nodes need more than quads. */
  readonly chunks: readonly Chunk[] | undefined;
  /** If the nodes have antialiased edges: the keys of their recordings at other scales, by the power of two. */
  readonly rescaled?: Record<number, object> | undefined;
}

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

  override triangle(...corners: Parameters<Painter['triangle']>): void {
    // An edge that fades out ends in clear corners.
    this.hasSoftEdges ||= (corners.slice(0, 3) as Vertex[]).some(({ color }) => color?.a === 0);
    super.triangle(...corners);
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
  { gl, assets, time, measure, warn, screen, transform, target }: BatchPainter,
  nodes: Nodes,
): [Recording, () => void] {
  const scale = transform.scale;
  const area = Rectangle(-1e9, -1e9, 2e9, 2e9);
  const root = new Transform(scale, 0, 0, scale);
  const painter = Object.assign(new RecordingPainter(gl), {
    assets,
    time,
    measure,
    warn,
    screen,
    area,
    transform: root,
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
    chunks.push({
      geometry,
      count,
      features,
      sources,
      effect,
      bounds: effect?.drawWith ? undefined : boundsOfQuads(batch),
    });
  };
  try {
    painter.draw(nodes);
    batch.flush();
    return [{ scale, chunks, rescaled: painter.hasSoftEdges ? {} : undefined }, free];
  } catch (error) {
    free();
    // A blend may have made a target, and bound it, before it was stopped.
    batch.resources.sweep(0);
    gl.bindFramebuffer(GL.FRAMEBUFFER, target);
    gl.enable(GL.SCISSOR_TEST);
    if (error !== NOT_RECORDABLE) throw error;
    return [{ scale, chunks: undefined }, free];
  }
}

/** The first recording, unless the scale has since changed so much that its edges would be blurred or jagged. */
function recordingFor(painter: BatchPainter, data: { readonly nodes: Nodes }): Recording {
  const recordAs = (key: object) => painter.batch.resources.get(key, () => record(painter, data.nodes));
  const first = recordAs(data);
  const doublings = Math.trunc(Math.log2(painter.transform.scale / first.scale));
  return first.rescaled && doublings ? recordAs((first.rescaled[doublings] ??= {})) : first;
}

/** Nodes that are uploaded once, and then cost nothing to walk. */
class StaticBatchNode extends SceneNode<{ readonly nodes: Nodes }> {
  localBounds(environment: SceneEnvironment): Rectangle {
    return this.boundsUnder(new Transform(), environment);
  }

  override boundsUnder(transform: Transform, environment: SceneEnvironment): Rectangle {
    return boundsOfAll(this.data.nodes, environment, transform);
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
        'A StaticBatch holds a clip, a blend, a TextBox, a UI or a map layer that follows the view, so it is drawn afresh. Move that outside it.',
      );
      return painter.draw(nodes);
    }

    const [a, b, c, d] = [transform.a, transform.b, transform.c, transform.d].map((part) => part / scale);
    const toScreen = new Transform(a, b, c, d, snap(transform.e), snap(transform.f));
    const [across, , , down] = batch.projection;
    const projection = [a * across, b * down, c * across, d * down, toScreen.e * across - 1, toScreen.f * down + 1];
    for (const chunk of chunks) {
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
