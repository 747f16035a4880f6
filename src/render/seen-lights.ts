import { Point } from '../math/vector2.js';
import { mapPoint } from '../scene/camera.js';
import { MAX_LIGHTS } from '../scene/layer.js';
import type { BatchPainter } from './painter.js';

/** The layer's lights as they appear through its camera, in the pixels of its viewport, and that camera's zoom. */
export function seenLights({ lights, transforms: [camera], screen, viewport }: BatchPainter) {
  const toViewport = ({ x, y }: Point) =>
    Point((x * viewport.width) / screen.width, (y * viewport.height) / screen.height);
  const { length: zoom, angle: turn } = toViewport(Point(camera.a, camera.b));
  const seen = lights.slice(0, MAX_LIGHTS).map(({ values }) => {
    const [worldX, worldY, rotation, angle, near, far, height, intensity] = values.slice(12);
    const { x, y } = toViewport(mapPoint(camera, Point(worldX, worldY)));
    return [...values.slice(0, 12), x, y, rotation + turn, angle, near * zoom, far * zoom, height * zoom, intensity];
  });
  return { seen, zoom };
}
