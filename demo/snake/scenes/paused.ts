import { Scene, type SceneContext } from 'game-canvas';
import { presentMenu, updateMenu } from '../menus.js';
import type { Model } from '../model.js';
import { field, scores, shade } from '../view.js';

export const paused = Scene({
  name: 'paused',
  updateModel: (context: SceneContext, model: Model, event) => updateMenu(context, model, event),
  present: (context, model) => [field(model.round, 0), scores(model), shade(0.6), presentMenu(context, model)],
});
