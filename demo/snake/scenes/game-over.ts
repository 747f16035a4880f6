import { Scene, type SceneContext } from 'game-canvas';
import { presentMenu, updateMenu } from '../menus.js';
import type { Model } from '../model.js';
import { field, scores, shade } from '../view.js';

/** Seconds before the menu comes, since the player was still steering. */
const GRACE = 0.6;

export const gameOver = Scene({
  name: 'game-over',
  updateModel: (context: SceneContext, model: Model, event) =>
    context.sceneTime > GRACE ? updateMenu(context, model, event) : model,
  present: (context, model) => [
    field(model.round, 0),
    scores(model),
    shade(0.6 * Math.min(1, context.sceneTime / GRACE)),
    context.sceneTime > GRACE && presentMenu(context, model),
  ],
});
