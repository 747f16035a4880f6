import { gameError } from '../core/error.js';
import { boundsOfPoints } from '../math/bounds.js';
import { encloses } from '../math/polygon.js';
import type { Rectangle } from '../math/rectangle.js';
import { Point, type XY } from '../math/vector2.js';
import { mapPoint } from './camera.js';
import { SceneNode } from './node.js';
import type { Effect, Painter, PictureSource, Vertex } from './painter.js';
import { Transform } from './transform.js';

/** Options of `Mesh`: its triangle indices and texture. */
export interface MeshOptions {
  /** Three indices into the vertices for each triangle. Without them, each three vertices make one. */
  readonly indices?: ArrayLike<number>;
  /** The texture that `u` and `v` address. Each vertex's colour multiplies it. */
  readonly picture?: PictureSource;
  /** Blends neighbouring pixels of the picture. */
  readonly smooth?: boolean;
}

interface MeshData extends MeshOptions {
  readonly vertices: readonly Vertex[];
  readonly indices: ArrayLike<number>;
}

/** An effect of its own starts a draw call, in which the mesh's picture is the first. */
function smoothing(vertices: readonly Vertex[]): Effect {
  const { x, y, width, height } = boundsOfPoints(vertices.map(({ u = 0, v = 0 }) => Point(u, v)));
  return {
    glsl: 'uniform vec4 VALUES[1];vec4 shade(vec4 _,vec4 tint){return gc_smooth(u_pictures[0],v_texel,VALUES[0],LEVEL)*tint;}',
    values: [x, y, width, height],
    wantsMipmaps: true,
  };
}

/** Textured or coloured triangles. Their edges are not antialiased, so neighbours meet exactly. */
class MeshNode extends SceneNode<MeshData> {
  localBounds(): Rectangle {
    return this.boundsUnder(new Transform());
  }

  override boundsUnder(transform: Transform): Rectangle {
    const points = this.data.vertices.filter(({ x, y }) => isFinite(x + y));
    return boundsOfPoints((points.length > 0 ? points : [Point.zero]).map((point) => mapPoint(transform, point)));
  }

  override containsPoint(point: XY): boolean {
    const { vertices, indices } = this.data;
    for (let i = 0; i < indices.length; i += 3) {
      if (encloses([vertices[indices[i]], vertices[indices[i + 1]], vertices[indices[i + 2]]], point)) return true;
    }
    return false;
  }

  paint(painter: Painter): void {
    const { vertices, indices, picture, smooth } = this.data;
    if (!painter.visible().overlaps(this.localBounds())) return;
    painter.effect = picture && smooth ? smoothing(vertices) : undefined;
    for (let i = 0; i < indices.length; i += 3) {
      const a = vertices[indices[i]];
      const b = vertices[indices[i + 1]];
      const c = vertices[indices[i + 2]];
      if (isFinite(a.x + a.y + b.x + b.y + c.x + c.y)) painter.triangle(a, b, c, picture);
    }
    painter.effect = undefined;
  }
}

export type Mesh = MeshNode;

/** Makes a mesh at the origin. */
export function Mesh(vertices: readonly Vertex[], options: MeshOptions = {}): Mesh {
  const { indices = [...vertices.keys()] } = options;
  if (indices.length % 3 > 0) {
    throw gameError('bad-scene', `A mesh has ${indices.length} corners. Give it three for each triangle.`);
  }
  for (let i = 0; i < indices.length; i++) {
    if (vertices[indices[i]]) continue;
    throw gameError('bad-scene', `A mesh's index ${indices[i]} names no vertex. Use 0 to ${vertices.length - 1}.`);
  }
  return new MeshNode({ ...options, vertices, indices });
}
