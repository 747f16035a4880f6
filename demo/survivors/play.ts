// The scene in which the night passes. The menus are pushed over it, and it stands still beneath them.
import {
  FollowCamera,
  Outcome,
  Particles,
  PlaySound,
  SceneEvent,
  SendToHost,
  Store,
  Timer,
  Tween,
  safeArea,
} from 'game-canvas';
import { ShowTouchControls, type Dice } from 'game-canvas';
import { UIContext } from 'game-canvas/ui';
import { FOLLOWING, base } from './base.js';
import { controls, steeringOf } from './controls.js';
import { effects } from './effects.js';
import { drawHud } from './hud.js';
import { levelUpOf, resultOf } from './menus.js';
import { withMenu, withRecords, type Model } from './model.js';
import { TICK_RATE, hasWon, isOver, secondsOf } from './night.js';
import { advance, hasLevelled } from './rules.js';
import { sounds } from './sounds.js';
import { gemsFor, offer } from './upgrades.js';
import { drawNight, placeOf } from './view.js';

export const play = base.scene({
  name: 'play',
  tickRate: TICK_RATE,
  // A blow that leaves the hero near death lands in slow motion, which gives one more chance to slip away.
  timeScale: ({ night: { hero } }) => (hero.health <= 25 && !hero.flash.isDone ? 0.35 : 1),
  subSystems: [Particles({ layer: 'effects', limit: 500 }), effects],

  updateModel(context, model, event) {
    const { night } = model;
    const { input, viewport, dice, time } = context;
    if (model.offers.length > 0) return model;
    if (isOver(night)) {
      if (event.type !== 'FrameTick') return model;
      const ending = Timer.update(model.ending, time.delta);
      return Outcome.of({ ...model, ending }, ending.fired ? [SceneEvent.Push('result')] : []);
    }
    if (controls.actionOf(event, input) === 'pause' || (event.type === 'FocusChange' && !event.focused)) {
      return Outcome.of(model, [SceneEvent.Push('paused')]);
    }
    return model.pauseButton.update(UIContext(context), event).flatMap((pauseButton) => {
      if (event.type !== 'FrameTick') return Outcome.of({ ...model, pauseButton });
      // The hero is off centre near the fence, where the camera stops.
      const camera = FollowCamera.view(FollowCamera.at(night.hero.at, FOLLOWING), context);
      const steering = steeringOf(input, camera.worldToScreen(night.hero.at, viewport));
      return advance(night, steering, dice).flatMap((night) => conclude({ ...model, night, pauseButton }, dice));
    });
  },

  updateViewModel(context, { night }, view, event) {
    if (event.type === 'Jolted') return { ...view, camera: FollowCamera.shake(view.camera, event.strength) };
    if (event.type !== 'FrameTick') return view;
    const bar = Tween.to(view.bar, Math.min(1, night.gems / gemsFor(night.level)));
    return {
      camera: FollowCamera.update(view.camera, placeOf(night.hero, context.tickFraction), context),
      bar: Tween.update(bar, context.time.delta),
    };
  },

  present(context, { night, offers, pauseButton }, { camera, bar }) {
    const { tickFraction, startupData, viewport } = context;
    return [
      drawNight(
        night,
        isOver(night) ? 1 : tickFraction,
        startupData.field,
        FollowCamera.view(camera, context),
        viewport,
      ),
      drawHud(night, offers.length > 0 ? 1 : bar.value, safeArea(context)),
      pauseButton.present(UIContext(context)),
      ShowTouchControls(),
    ];
  },
});

/** Brings up the menu that the tick has earned, if any. */
function conclude(model: Model, dice: Dice): Outcome<Model> {
  const { night } = model;
  if (isOver(night)) return finish(model);
  if (!hasLevelled(night)) return Outcome.of(model);
  const offers = offer(night.ranks, dice);
  return Outcome.of(withMenu({ ...model, offers }, 'level-up', levelUpOf(night, offers)), [
    PlaySound(sounds.level),
    SceneEvent.Push('level-up'),
  ]);
}

function finish(model: Model): Outcome<Model> {
  const { night } = model;
  const { kills, level } = night;
  const { best } = model.profile;
  const won = hasWon(night);
  const profile = withRecords(model.profile, night);
  const ended = withMenu({ ...model, profile, ending: Timer.after(0.6) }, 'result', resultOf(night, kills > best));
  return Outcome.of(ended).addGlobalEvents(
    PlaySound(won ? sounds.won : sounds.lost),
    Store.Save('profile', profile),
    SendToHost('game-over', { night: night.number, won, kills, level, seconds: secondsOf(night) }),
  );
}
