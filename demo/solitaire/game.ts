/**
 * Solitaire
 *
 * Klondike, in which every deal can be won. Tap a card to play it or drag it, or use the arrow keys and Enter. It keeps
 * your game, and a page that sets `seed` to the date gives everyone the same deal of the day.
 */
import { Gamepads, Gestures, Outcome, Point, Replay, Store, Timer, defineGame, type Context } from 'game-canvas';
import { UIContext } from 'game-canvas/ui';
import { dealAgain, finish, resume, save, showHint, undo } from './actions.js';
import { fly, type Lift } from './animation.js';
import { useKeys } from './keyboard.js';
import { layoutOf } from './layout.js';
import { ui } from './menus.js';
import { Change, Deal, Hint, Show, Undo, type Model } from './model.js';
import { usePointer } from './pointer.js';
import { startRound, tableOf } from './round.js';
import { sounds } from './sounds.js';
import { colors, outfit } from './style.js';
import { drawTable } from './view.js';

function liftOf({ gestures: { drag }, held }: Model): Lift | undefined {
  if (drag) return { ...drag.tag, offset: drag.offset, isDragged: true };
  return held && { ...held, offset: Point(4, 10), isDragged: false };
}

function animate(context: Context, model: Model): Model {
  const flights = fly(context, layoutOf(context), tableOf(model.round), model.flights, liftOf(model));
  const refusal = model.refusal && { ...model.refusal, timer: Timer.update(model.refusal.timer, context.time.delta) };
  return { ...model, flights, refusal: refusal?.timer.isDone ? undefined : refusal };
}

export default defineGame({
  name: 'solitaire',
  version: '1',
  config: {
    width: 900,
    height: 560,
    minViewport: { width: 360, height: 480 },
    clearColor: colors.felt,
    captureKeys: true,
    captureTouch: true,
  },
  /*! Outfit (c) 2021 The Outfit Project Authors (https://github.com/Outfitio/Outfit-Fonts)
  Licensed under the SIL Open Font License, Version 1.1: https://openfontlicense.org */
  assets: [outfit, ...Object.values(sounds)],
  events: [Undo, Hint, Deal, Show, Change],

  initialModel({ dice, rawFlags }) {
    const day = rawFlags.get('seed')?.trim().slice(0, 24);
    const model: Model = {
      round: startRound(0, 1),
      settings: { drawCount: 1, hasSound: true },
      wins: 0,
      best: undefined,
      wonDay: undefined,
      today: day ? { day, seed: dice.roll(1e9) } : undefined,
      movedAt: 0,
      flights: [],
      gestures: Gestures(),
      cursor: undefined,
      held: undefined,
      hint: undefined,
      refusal: undefined,
      timer: Timer.done,
      news: '',
      dialog: undefined,
      ui,
    };
    return Outcome.of(model).addGlobalEvents(Store.Load('game'));
  },

  updateModel(context, model, event) {
    if (model.flights.length === 0) {
      if (event.type === 'StoreLoaded') return resume(context, model, event.value);
      return event.type === 'StoreFailed' ? resume(context, model, undefined) : model;
    }
    switch (event.type) {
      case 'Undo':
        return undo(context, model);
      case 'Hint':
        return showHint(model);
      case 'Deal':
        return dealAgain(context, model, event.which);
      case 'Show':
        return { ...model, dialog: event.dialog };
      case 'Change':
        return save({ ...model, settings: { ...model.settings, ...event.changes } });
      default:
        return model.ui.update(UIContext(context, model), event).flatMap((ui) => {
          if (ui.tookEvent) return Outcome.of({ ...model, ui });
          const played = usePointer(context, { ...model, ui }, event).flatMap((next) => useKeys(context, next, event));
          if (event.type !== 'FrameTick') return played;
          return played.flatMap((next) => finish(context, next)).map((next) => animate(context, next));
        });
    }
  },

  present: (context, model) =>
    model.flights.length > 0 && [drawTable(context, model), model.ui.present(UIContext(context, model))],

  plugins: [Gamepads(), Replay()],
});
