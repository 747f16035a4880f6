// The scenes in which something happens. The others are only a menu over the still level.
import {
  FollowCamera,
  Outcome,
  PixelFont,
  Scene,
  SceneEvent,
  SendToHost,
  Store,
  Text,
  type SceneContext,
  ShowTouchControls,
} from 'game-canvas';
import { colors } from './colors.js';
import { controls } from './controls.js';
import { askToJump } from './hero.js';
import { advance } from './journey.js';
import { clock, coinCount } from './menus.js';
import type { Model } from './model.js';
import { thing } from './view.js';

export const play = Scene({
  name: 'play',
  updateModel({ input, time }: SceneContext, model: Model, event) {
    const { journey } = model;
    const action = controls.actionOf(event, input);
    if (action === 'jump') return { ...model, journey: { ...journey, hero: askToJump(journey.hero) } };
    if (action === 'pause' || (event.type === 'FocusChange' && !event.focused)) {
      return Outcome.of(model).addGlobalEvents(SceneEvent.JumpTo('paused'));
    }
    if (event.type !== 'FrameTick' || journey.hasArrived) return model;

    const intent = {
      run: controls.axis(input, 'left', 'right'),
      jump: controls.isDown(input, 'jump'),
      down: controls.isDown(input, 'down'),
    };
    return advance(journey, intent, time.delta).flatMap((next) => {
      const wasHurt = next.hurtAt !== undefined && journey.hurtAt === undefined;
      const moved = { ...model, journey: next, camera: wasHurt ? FollowCamera.shake(model.camera, 5) : model.camera };
      return next.hasArrived ? finish(moved) : Outcome.of(moved);
    });
  },
  present: (_context, model) => [
    ShowTouchControls(),
    thing('coin').at(0).moveTo(11, 11),
    caption(coinCount(model), 19),
    caption(clock(model.journey.seconds), 64),
  ],
});

/** A moment to watch the beam, in which a last press of jump cannot dismiss the result. */
export const lighting = Scene({
  name: 'lighting',
  updateModel: ({ sceneTime }: SceneContext, model: Model) =>
    Outcome.of(model, sceneTime > 1.2 ? [SceneEvent.JumpTo('arrived')] : []),
});

function finish(model: Model): Outcome<Model> {
  const { seconds } = model.journey;
  const best = Math.min(seconds, model.best ?? Infinity);
  return Outcome.of<Model>({ ...model, best }).addGlobalEvents(
    Store.Save('best', best),
    SendToHost('finished', seconds),
    SceneEvent.JumpTo('lighting'),
  );
}

function caption(words: string, x: number) {
  const text = Text(words, PixelFont);
  return [text.withColor(colors.night).moveTo(x, 8), text.withColor(colors.cream).moveTo(x, 7)];
}
