/**
 * Loading in mid-game
 *
 * The picture is in a bundle. Click to unload it, and again to load it back. The model lives through both.
 */
import {
  Asset,
  Bundle,
  BundleLoader,
  Graphic,
  Material,
  Outcome,
  PixelFont,
  RGBA,
  Text,
  defineGame,
} from 'game-canvas';

const picture = Asset.image(new URL('../dots/assets/dots.png', import.meta.url));
const dots = Graphic(32, 32, Material.Bitmap(picture)).withRef(16, 16).withScale(2);

export default defineGame({
  name: 'bundles',
  config: { width: 576, height: 320, magnification: 2, clearColor: RGBA.fromHex('#14162b') },
  subSystems: [BundleLoader({ bundles: { art: [picture] }, preload: ['art'] })],

  initialModel: () => ({ loads: 0, status: '' }),

  updateModel({ assets }, model, event) {
    switch (event.type) {
      case 'Click':
        return Outcome.of(model).addGlobalEvents(assets.has(picture) ? Bundle.Unload('art') : Bundle.Load('art'));
      case 'BundleProgress':
        return { ...model, status: `Loading: ${event.loaded} of ${event.total}` };
      case 'BundleLoaded':
        return { loads: model.loads + 1, status: `Load number ${model.loads + 1}. Click to unload` };
      case 'BundleUnloaded':
        return { ...model, status: 'Unloaded. Click to load' };
      case 'BundleFailed':
        return { ...model, status: 'That did not load. Click to try again' };
      default:
        return model;
    }
  },

  present: ({ assets }, { status }) => [
    assets.has(picture) && dots.moveTo(144, 66),
    Text(status, PixelFont).alignCenter().moveTo(144, 122),
  ],
});
