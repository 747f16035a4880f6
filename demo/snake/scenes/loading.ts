import { Fill, Lens, Outcome, Rectangle, Scene, SceneEvent, Shape } from 'game-canvas';
import type { Model } from '../model.js';
import { colors, line } from '../view.js';

const bar = (filled: number) => Rectangle(54, 92, 100 * filled, 4);

export const loading = Scene({
  name: 'loading',
  modelLens: Lens.identity<Model>().field('loaded'),
  updateModel(_context, loaded, event) {
    switch (event.type) {
      case 'BundleProgress':
        return event.loaded / event.total;
      case 'BundleLoaded':
        return Outcome.of(1).addGlobalEvents(SceneEvent.Next);
      case 'BundleFailed':
        return Outcome.raiseError(new Error(event.message));
      default:
        return loaded;
    }
  },
  present: (_context, loaded) => [
    line('Loading', 76),
    Shape.Box(bar(1), Fill.Color(colors.night)),
    Shape.Box(bar(loaded), Fill.Color(colors.head)),
  ],
});
