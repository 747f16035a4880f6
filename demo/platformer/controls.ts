import { Bind, InputMapping } from 'game-canvas';

// The on-screen controls count as a gamepad, so these serve them too.
export const controls = InputMapping({
  left: ['ArrowLeft', 'KeyA', Bind.button('Left'), Bind.button('LeftStickLeft')],
  right: ['ArrowRight', 'KeyD', Bind.button('Right'), Bind.button('LeftStickRight')],
  down: ['ArrowDown', 'KeyS', Bind.button('Down'), Bind.button('LeftStickDown')],
  jump: ['Space', 'ArrowUp', 'KeyW', Bind.button('A')],
  pause: ['Escape', 'KeyP', Bind.button('Start')],
});
