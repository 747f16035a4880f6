import { Point, Scene, type SceneContext } from 'game-canvas';
import { presentMenu, updateMenu } from '../menus.js';
import type { Model } from '../model.js';
import { colors, line, snake } from '../view.js';

export const title = Scene({
  name: 'title',
  updateModel: (context: SceneContext, model: Model, event) => updateMenu(context, model, event),
  present(context, model) {
    const time = context.reducedMotion ? 0 : context.sceneTime;
    const path = [...Array(24)].map((_, i) => Point(156 - i * 4.5, 76 + 7 * Math.sin(time * 4 - i * 0.45)));
    return [
      line('SNAKE', 30, colors.night, 30),
      line('SNAKE', 27, colors.gold, 30),
      snake(path, path[0].subtract(path[1])),
      line('Steer with arrows, or swipe', 143, colors.faint),
      presentMenu(context, model),
    ];
  },
});
