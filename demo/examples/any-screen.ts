/**
 * Any screen
 *
 * With `minViewport` the game fills an element of any shape: resize the window, or turn the phone. Click or tap to start
 * and stop. The on-screen stick shows only while the game is under way.
 */
import { Fill, PixelFont, Point, RGBA, Shape, ShowTouchControls, Stroke, Text, TouchControls } from 'game-canvas';
import { clamp, defineGame, safeArea } from 'game-canvas';

export default defineGame({
  name: 'any-screen',
  config: { width: 480, height: 320, minViewport: { width: 160, height: 160 }, clearColor: RGBA.fromHex('#2b3152') },
  plugins: [TouchControls({ stick: 'floating', buttons: {}, show: 'always', visible: false })],
  initialModel: ({ viewport }) => ({ isPlaying: false, ball: viewport.center }),
  updateModel({ input, time, viewport }, model, event) {
    if (event.type === 'Click') return { ...model, isPlaying: !model.isPlaying };
    if (event.type !== 'FrameTick') return model;
    const { x, y } = model.ball.add((input.gamepads[0]?.leftStick ?? Point.zero).scaleBy(120 * time.delta));
    return { ...model, ball: Point(clamp(x, 8, viewport.width - 8), clamp(y, 8, viewport.height - 8)) };
  },
  present(context, { isPlaying, ball }) {
    const area = safeArea(context).expand(-4);
    const size = `${Math.round(context.viewport.width)} × ${Math.round(context.viewport.height)}`;
    return [
      Shape.Box(area, Fill.None, Stroke(1, RGBA.fromHex('#5ec8f2'))).withCornerRadius(4),
      Shape.Circle(ball, 8, Fill.Color(RGBA.fromHex('#ffd166'))),
      Text(`${size}\nTap here to ${isPlaying ? 'stop' : 'start'}`, PixelFont)
        .alignCenter()
        .moveTo(area.center.x, area.y + 6),
      ShowTouchControls(isPlaying),
    ];
  },
});
