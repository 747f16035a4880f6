/**
 * Keys, gamepads and thumbs
 *
 * One mapping serves the arrow keys, a gamepad and the on-screen controls. Move about, and ping with Space or A.
 */
import { Bind, Fill, Gamepads, InputMapping, PixelFont, Point, RGBA, Shape, Stroke, Text } from 'game-canvas';
import { TouchControls, clamp, defineGame } from 'game-canvas';

const controls = InputMapping({
  left: ['ArrowLeft', Bind.button('Left'), Bind.button('LeftStickLeft')],
  right: ['ArrowRight', Bind.button('Right'), Bind.button('LeftStickRight')],
  up: ['ArrowUp', Bind.button('Up'), Bind.button('LeftStickUp')],
  down: ['ArrowDown', Bind.button('Down'), Bind.button('LeftStickDown')],
  ping: ['Space', Bind.button('A')],
  dash: ['ShiftLeft', Bind.button('B')],
});
const blue = RGBA.fromHex('#77ccff');

export default defineGame({
  name: 'input-mapping',
  config: { width: 576, height: 320, magnification: 2, clearColor: RGBA.fromHex('#14162b'), captureKeys: true },
  plugins: [Gamepads(), TouchControls({ buttons: { A: 'Ping', B: 'Dash' }, show: 'always' })],

  initialModel: () => ({ at: Point(144, 70), pingedAt: 0 }),

  updateModel({ input, time, viewport }, model, event) {
    if (controls.actionOf(event, input) === 'ping') return { ...model, pingedAt: time.running };
    if (event.type !== 'FrameTick') return model;
    const speed = controls.isDown(input, 'dash') ? 220 : 90;
    const { x, y } = model.at.add(controls.direction(input, 'left', 'right', 'up', 'down').scaleBy(speed * time.delta));
    return { ...model, at: Point(clamp(x, 0, viewport.width), clamp(y, 0, viewport.height)) };
  },

  present({ time }, { at, pingedAt }) {
    const age = time.running - pingedAt;
    return [
      Text('Arrows move, Space pings, Shift dashes', PixelFont).alignCenter().moveTo(144, 8),
      age < 1 && Shape.Circle(at, 8 + age * 50, Fill.None, Stroke(1, blue)).withAlpha(1 - age),
      Shape.Circle(at, 7, Fill.Color(blue)),
    ];
  },
});
