/**
 * Pointer lock
 *
 * Click to lock the mouse, and it turns the dial for as far as you move it. Escape lets it go.
 */
import { Cursor, Fill, Group, Outcome, PixelFont, Point, PointerLock, RGBA, Shape, Stroke, Text } from 'game-canvas';
import { defineGame, degrees } from 'game-canvas';

const dial = Group(
  Shape.Circle(Point.zero, 50, Fill.Color(RGBA.fromHex('#2b3152')), Stroke(2, RGBA.fromHex('#5ec8f2'))),
  Shape.Line(Point.zero, Point(0, -40), Stroke(4, RGBA.fromHex('#ffd166'))),
).moveTo(120, 68);

export default defineGame({
  name: 'pointer-lock',
  config: { width: 480, height: 320, magnification: 2, clearColor: RGBA.fromHex('#14172b') },
  initialModel: () => ({ angle: 0, locked: false }),
  updateModel(_context, model, event) {
    if (event.type === 'Click') return Outcome.of(model).addGlobalEvents(PointerLock.Enter);
    if (event.type === 'PointerLockChange') return { ...model, locked: event.locked };
    return event.type === 'PointerLockMove' ? { ...model, angle: model.angle + event.delta.x / 2 } : model;
  },
  present: (_context, { angle, locked }) => [
    dial.rotateTo(degrees(angle)),
    Text(locked ? `${Math.round(angle)}°` : 'Click to lock the mouse', PixelFont)
      .alignCenter()
      .moveTo(120, 132),
    Cursor('pointer'),
  ],
});
