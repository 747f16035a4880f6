// The parts of the game that its scenes take their types from.
import { FollowCamera, Outcome, Point, Startup, Store, Timer, Tween, defineBase } from 'game-canvas';
import { colors, sheet } from './art.js';
import { MENUS, pauseButton } from './menus.js';
import { Choose, Continue, NEW_PROFILE, SetVolume, Start, type Model } from './model.js';
import { DUSK, FIELD, Jolted } from './night.js';
import { music, sounds } from './sounds.js';
import { plantField } from './view.js';

export const FOLLOWING = { deadZone: { width: 16, height: 16 }, bounds: FIELD.expand(70) };

export const FIRST_VIEW = {
  camera: FollowCamera.at(Point.zero, FOLLOWING),
  /** How full the bar of gems looks. */
  bar: Tween.at(0),
};

export const base = defineBase({
  name: 'survivors',
  version: '1',
  config: {
    width: 960,
    height: 540,
    minViewport: { width: 220, height: 270 },
    clearColor: colors.night,
    captureKeys: true,
    captureTouch: true,
  },
  assets: [sheet, music, ...Object.values(sounds)],
  events: [Start, Continue, Choose, SetVolume, Jolted],
  setup: ({ dice }) => Startup.Success({ field: plantField(dice) }),
  initialModel: () =>
    Outcome.of<Model>(
      { night: DUSK, profile: NEW_PROFILE, offers: [], menus: MENUS, pauseButton, ending: Timer.done },
      [Store.Load('profile')],
    ),
  initialViewModel: () => FIRST_VIEW,
});
