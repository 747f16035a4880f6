import { Bind, InputMapping, Vector2, type InputState, type Point } from 'game-canvas';

// The on-screen stick counts as a gamepad, so these serve it too.
export const controls = InputMapping({
  left: ['ArrowLeft', 'KeyA', Bind.button('Left'), Bind.button('LeftStickLeft')],
  right: ['ArrowRight', 'KeyD', Bind.button('Right'), Bind.button('LeftStickRight')],
  up: ['ArrowUp', 'KeyW', Bind.button('Up'), Bind.button('LeftStickUp')],
  down: ['ArrowDown', 'KeyS', Bind.button('Down'), Bind.button('LeftStickDown')],
  pause: ['Escape', 'KeyP', Bind.button('Start')],
});

/** By keys or a stick, or else towards a pointer that is held. `hero` is a place on the screen. */
export function steeringOf(input: InputState, hero: Point): Vector2 {
  const pushed = controls.direction(input, 'left', 'right', 'up', 'down');
  if (pushed.length > 0 || !input.pointer.isDown) return pushed;
  const away = input.pointer.position.subtract(hero);
  return away.length > 8 ? away.normalise() : Vector2.zero;
}
