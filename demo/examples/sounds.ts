/**
 * Sounds without files
 *
 * Each sound is a few numbers, and comes from the side that its button is on. The slider is the effects volume.
 */
import { Asset, PlaySound, RGBA, SceneUpdateFragment, Volumes, defineEvent, defineGame } from 'game-canvas';
import { Button, ComponentGroup, ComponentLayout, Menu, Slider, UIContext } from 'game-canvas/ui';

const sounds = {
  Jump: Asset.synth({ pitch: 250, to: 700 }),
  Coin: Asset.synth({ pitch: 'B5', duration: 0.08 }, { pitch: 'E6', at: 0.07, duration: 0.3 }),
  Laser: Asset.synth({ wave: 'saw', pitch: 1800, to: 200, duration: 0.25 }),
  Boom: Asset.synth({ wave: 'noise', pitch: 1500, to: 80, duration: 0.7 }, { wave: 'sine', pitch: 90, to: 30 }),
};

const SetVolume = defineEvent('SetVolume', (effects: number) => ({ effects }));

const buttons = Object.entries(sounds).map(([name, sound], i) =>
  Button(name).onClick(PlaySound(sound, { pan: i / 1.5 - 1 })),
);
const menu = Menu(
  ComponentGroup(...buttons).withLayout(ComponentLayout.Horizontal()),
  Slider('Effects', { value: (game: { effects: number }) => game.effects }).onChange(SetVolume),
);

export default defineGame({
  name: 'sounds',
  config: { width: 480, height: 320, magnification: 2, clearColor: RGBA.fromHex('#14172b'), captureKeys: true },
  assets: Object.values(sounds),
  events: [SetVolume],
  initialModel: () => ({ menu, effects: 0.7 }),
  updateModel(context, model, event) {
    if (event.type === 'SetVolume') return { ...model, effects: event.effects };
    return model.menu.update(UIContext(context, model), event).map((menu) => ({ ...model, menu }));
  },
  present: (context, model) =>
    SceneUpdateFragment(model.menu.present(UIContext(context, model))).addAudio(Volumes({ effects: model.effects })),
});
