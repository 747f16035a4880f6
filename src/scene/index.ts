import type { Timeline as TimelineOf } from './timeline.js';

export type { Cycle, Frame } from './animation.js';
export type { BoxShape } from './box.js';
export { Camera, type CameraOptions } from './camera.js';
export type { SceneEnvironment } from './environment.js';
export { Stroke } from './fill.js';
export { SceneUpdateFragment, type Presentable } from './fragment.js';
export { Graphic } from './graphic.js';
export { Group } from './group.js';
export type { Hit } from './hit-test.js';
export { Layer } from './layer.js';
export type { LineShape } from './line.js';
export type { BitmapOptions } from './material.js';
export { SceneNode, type HitShape, type Nodes } from './node.js';
export type { Painter, PictureSource, Vertex } from './painter.js';
/** Nodes that need no picture: boxes, circles, lines, paths and polygons. */
export * as Shape from './shape.js';
export { Sprite, framesOf, type FrameLayout } from './sprite.js';
export { Mesh, type MeshOptions } from './mesh.js';
export type { PathShape } from './path.js';
export type { PathOptions } from './stroke-strip.js';
export type { PolygonShape } from './polygon.js';
export { Transform } from './transform.js';

/** Changes to a subject, such as a node, laid out in time. Read it with `at(seconds, subject)`. */
export type Timeline<Subject> = TimelineOf<Subject>;
export * as Timeline from './timeline.js';
