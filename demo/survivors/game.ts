/**
 * Till Dawn
 *
 * A survivors game: last three minutes against up to 500 monsters, and grow stronger on their gems. Move with the arrow
 * keys or WASD, a held mouse button, a gamepad or a thumb. Your weapons fire by themselves.
 */
import { Gamepads, Music, Outcome, Replay, SceneEvent, SceneUpdateFragment, Store, TouchControls } from 'game-canvas';
import { Transition, Volumes, defineGame } from 'game-canvas';
import { FIRST_VIEW, base } from './base.js';
import { MENUS } from './menus.js';
import { Start, readProfile, withMenu, withRecords } from './model.js';
import { DUSK, isOver } from './night.js';
import { play } from './play.js';
import { overlays, title } from './screens.js';
import { music } from './sounds.js';

const begin = SceneEvent.JumpTo('play').withTransition(Transition.Fade({ duration: 0.5 }));

export default defineGame({
  ...base,

  updateModel(_context, model, event) {
    switch (event.type) {
      case 'Start':
        return Outcome.of({ ...model, night: { ...DUSK, number: event.number }, offers: [] }, [begin]);
      case 'Continue':
        return Outcome.of(model, [Start(model.profile.dawns + 1)]);
      case 'SceneChange': {
        // A menu opens with the focus on its first button.
        if (event.to === 'paused') return withMenu(model, 'paused', MENUS.paused);
        if (event.to !== 'title') return model;
        // A night that is given up counts too, and its music ends.
        const profile = withRecords(model.profile, model.night);
        return Outcome.of(withMenu({ ...model, profile, night: DUSK }, 'title', MENUS.title), [
          Store.Save('profile', profile),
        ]);
      }
      case 'StoreLoaded':
        return { ...model, profile: readProfile(event.value) };
      case 'SetVolume': {
        const profile = { ...model.profile, [event.of]: event.volume };
        return Outcome.of({ ...model, profile }, [Store.Save('profile', profile)]);
      }
      default:
        return model;
    }
  },

  updateViewModel: (_context, _model, view, event) => (event.type === 'Start' ? FIRST_VIEW : view),

  present(_context, { night, profile }) {
    const volumes = SceneUpdateFragment.empty.addAudio(Volumes(profile));
    return night.ticks > 0 && !isOver(night) ? volumes.addAudio(Music(music, { volume: 0.7 })) : volumes;
  },

  scenes: [title, play, ...overlays],
  plugins: [Gamepads(), TouchControls({ stick: 'floating', buttons: {}, visible: false }), Replay()],
});
