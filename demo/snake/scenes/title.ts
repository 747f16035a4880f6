import { Point, RGBA, Scene, type SceneContext } from 'game-canvas';
import { meansPlay } from '../controls.js';
import type { Model } from '../model.js';
import { colors, line, snake } from '../view.js';
import { startRound } from './play.js';

export const title = Scene({
  name: 'title',
  updateModel: (_context: SceneContext, model: Model, event) => (meansPlay(event) ? startRound(model) : model),
  present({ sceneTime, reducedMotion }) {
    const time = reducedMotion ? 0 : sceneTime;
    const path = Array.from({ length: 24 }, (_, i) => Point(156 - i * 4.5, 84 + 7 * Math.sin(time * 4 - i * 0.45)));
    return [
      line('SNAKE', 35, colors.night, 30),
      line('SNAKE', 32, colors.gold, 30),
      snake(path, path[0].subtract(path[1])),
      line('Tap or press Space', 112, RGBA.White),
      line('Steer with arrows, or swipe', 134, colors.faint),
    ];
  },
});
