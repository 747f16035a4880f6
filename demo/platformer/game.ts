/**
 * Lamplighter
 *
 * A platformer: carry the flame to the lighthouse, as fast as you can. Run with the arrow keys and jump with Space, or
 * use a gamepad or a touch screen.
 */
import { Gamepads, Music, Outcome, Particles, Scene, SceneEvent, SceneUpdateFragment, Store } from 'game-canvas';
import { FollowCamera, Replay, TouchControls, defineGame } from 'game-canvas';
import { UIContext } from 'game-canvas/ui';
import { heroSheet, map, sounds, things } from './assets.js';
import { cameraFor, follow } from './camera.js';
import { colors } from './colors.js';
import { setOut } from './journey.js';
import { readLevel } from './level.js';
import { menuOf } from './menus.js';
import { SetMusic, Start, type Model } from './model.js';
import { lighting, play } from './play.js';
import { drawJourney } from './view.js';

export default defineGame({
  name: 'platformer',
  config: {
    width: 960,
    height: 540,
    magnification: 3,
    clearColor: colors.night,
    captureTouch: true,
    captureKeys: true,
  },
  assets: [map, heroSheet, things, ...Object.values(sounds)],
  events: [Start, SetMusic],

  initialModel({ assets }) {
    const level = readLevel(assets.get(map));
    const model: Model = { journey: setOut(level), camera: cameraFor(level), menu: menuOf('title'), hasMusic: true };
    return Outcome.of(model).addGlobalEvents(Store.Load('best'));
  },

  updateModel(context, model, event) {
    const { journey } = model;
    switch (event.type) {
      case 'Start':
        return Outcome.of({ ...model, journey: setOut(journey.level), camera: cameraFor(journey.level) }, [
          SceneEvent.JumpTo('play'),
        ]);
      case 'SetMusic':
        return { ...model, hasMusic: event.isOn };
      case 'StoreLoaded':
        return typeof event.value === 'number' && event.value > 0 ? { ...model, best: event.value } : model;
      case 'SceneChange':
        return { ...model, menu: menuOf(event.to) };
      default: {
        const camera = event.type === 'FrameTick' ? follow(model.camera, journey, context) : model.camera;
        return model.menu.update(UIContext(context, model), event).map((menu) => ({ ...model, menu, camera }));
      }
    }
  },

  present(context, model) {
    const camera = FollowCamera.view(model.camera, context);
    const picture = SceneUpdateFragment(
      drawJourney(model.journey, camera, context.reducedMotion ? 0 : context.time.running),
      model.menu.present(UIContext(context, model)),
    );
    return model.hasMusic ? picture.addAudio(Music(sounds.music, { volume: 0.35 })) : picture;
  },

  scenes: [Scene({ name: 'title' }), play, Scene({ name: 'paused' }), lighting, Scene({ name: 'arrived' })],
  subSystems: [Particles({ layer: 'world' })],
  plugins: [Gamepads(), TouchControls({ buttons: { A: 'Jump' }, visible: false }), Replay()],
});
