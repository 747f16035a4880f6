/**
 * Pan, pinch and swipe
 *
 * Drag to pan, and flick to send the map sliding. Pinch with two fingers, or turn the wheel, to zoom.
 */
import { Camera, Cursor, Fill, Gestures, Layer, Point, RGBA, Rectangle, Shape, clamp, defineGame } from 'game-canvas';

const [sea, land] = ['#27467f', '#6ee7b7'].map(RGBA.fromHex);
const map = [...Array(400).keys()].map((index) => {
  const [x, y] = [(index % 20) - 10, Math.floor(index / 20) - 10];
  const color = sea.mix(land, clamp(Math.sin(x / 2) * Math.cos(y / 3) + 0.2));
  return Shape.Box(Rectangle(40 * x, 40 * y, 38, 38), Fill.Color(color)).withCornerRadius(6);
});

const panned = (camera: Camera, delta: Point) => {
  const { x, y } = camera.position.subtract(delta.scaleBy(1 / camera.zoom));
  return camera.moveTo(clamp(x, -400, 400), clamp(y, -400, 400));
};

/** Zooms so that the same place stays under `center`. */
function zoomed(camera: Camera, scale: number, center: Point, viewport: Rectangle) {
  const next = camera.withZoom(clamp(camera.zoom * scale, 0.4, 4));
  return next.moveBy(camera.screenToWorld(center, viewport).subtract(next.screenToWorld(center, viewport)));
}

export default defineGame({
  name: 'pinch',
  config: { width: 480, height: 320, clearColor: RGBA.fromHex('#14172b'), captureTouch: true, captureWheel: true },
  initialModel: () => ({ gestures: Gestures(), camera: Camera.LookAt(Point.zero), slide: Point.zero }),
  updateModel(context, model, event) {
    const gestures = model.gestures.update(context, event);
    const { gesture } = gestures;
    let { camera, slide } = model;
    if (gesture?.type === 'Pan' || gesture?.type === 'Pinch') camera = panned(camera, gesture.delta);
    if (gesture?.type === 'Pinch') camera = zoomed(camera, gesture.scale, gesture.center, context.viewport);
    if (gesture?.type === 'Swipe') slide = gesture.velocity;
    if (event.type === 'PointerDown') slide = Point.zero;
    if (event.type === 'Wheel') camera = zoomed(camera, 2 ** (-event.delta.y / 400), event.position, context.viewport);
    if (event.type === 'FrameTick' && slide.length > 5) {
      camera = panned(camera, slide.scaleBy(context.time.delta));
      slide = slide.scaleBy(0.01 ** context.time.delta);
    }
    return { gestures, camera, slide };
  },
  present: ({ input }, { camera }) => [
    Layer(map).withCamera(camera),
    Cursor(input.pointer.isDown ? 'grabbing' : 'grab'),
  ],
});
