/**
 * Drag and drop
 *
 * Drag each shape to the tray of its colour, or click it to turn it. Tags tell `Gestures` what is under the pointer.
 */
import {
  Cursor,
  Fill,
  Gestures,
  Point,
  Polygon,
  RGBA,
  Rectangle,
  Shape,
  Stroke,
  defineGame,
  degrees,
} from 'game-canvas';

type Tag = { kind: 'shape' | 'tray'; id: number };

const colors = ['#ff6b8b', '#5ec8f2', '#ffd166'].map(RGBA.fromHex);
const shapes = colors.map((color, id) => Shape.Polygon(Polygon.regular(Point.zero, 38, id + 3), Fill.Color(color)));
const trays = colors.map((_, id) => Rectangle(30 + 150 * ((id + 1) % 3), 180, 120, 110));

export default defineGame({
  name: 'drag-and-drop',
  config: { width: 480, height: 320, clearColor: RGBA.fromHex('#14172b'), captureTouch: true },
  initialModel: () => ({
    gestures: Gestures<Tag>(),
    shapes: shapes.map((shape, id) => shape.moveTo(90 + 150 * id, 85)),
  }),
  updateModel(context, model, event) {
    const gestures = model.gestures.update(context, event, {
      canDrag: (tag) => tag.kind === 'shape',
      canDrop: (tag, target) => target.kind === 'tray' && target.id === tag.id,
    });
    const { gesture } = gestures;
    const shapes = model.shapes.map((shape, id) => {
      if (gesture?.type === 'Drop' && gesture.tag.id === id) {
        return shape.moveTo(gesture.target ? trays[id].center : gesture.position);
      }
      const isClicked = gesture?.type === 'Click' && gesture.tag?.kind === 'shape' && gesture.tag.id === id;
      return isClicked ? shape.rotateBy(degrees(15)) : shape;
    });
    return { gestures, shapes };
  },
  present(_context, { gestures: { drag, hovered, cursor }, shapes }) {
    const drawTray = (tray: Rectangle, id: number) =>
      Shape.Box(tray, Fill.Color(colors[id].withAlpha(drag?.target?.id === id ? 0.4 : 0.1)), Stroke(2, colors[id]))
        .withCornerRadius(12)
        .withTag({ kind: 'tray', id });
    return [
      trays.map(drawTray),
      shapes.map((shape, id) =>
        (drag?.tag.id === id ? shape.moveTo(drag.position).withDepth(-1) : shape)
          .withScale(hovered?.kind === 'shape' && hovered.id === id ? 1.1 : 1)
          .withTag({ kind: 'shape', id }),
      ),
      hovered?.kind !== 'tray' && Cursor(cursor),
    ];
  },
});
