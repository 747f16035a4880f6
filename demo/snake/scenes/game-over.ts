import { RGBA, Scene, type SceneContext } from 'game-canvas';
import { meansPlay } from '../controls.js';
import type { Model } from '../model.js';
import { colors, field, line, scores, shade } from '../view.js';
import { startRound } from './play.js';

/** Seconds in which keys do nothing, since the player was still steering. */
const GRACE = 0.6;

export const gameOver = Scene({
  name: 'game-over',
  updateModel: ({ sceneTime }: SceneContext, model: Model, event) =>
    sceneTime > GRACE && meansPlay(event) ? startRound(model) : model,
  present({ sceneTime }, model) {
    const { score, apple } = model.round;
    return [
      field(model.round, 0),
      scores(model),
      shade(0.75 * Math.min(1, sceneTime / GRACE)),
      line(apple ? 'GAME OVER' : 'YOU WIN', 48, RGBA.White, 20),
      line(model.isRecord ? `New best: ${score}` : `Score: ${score}`, 78, colors.gold),
      sceneTime > GRACE && line('Tap or press Space', 112),
    ];
  },
});
