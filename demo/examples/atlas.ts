/**
 * A texture atlas
 *
 * Frames are drawn by name, however they were trimmed and turned to fit. Numbered frames play as an animation, and
 * the panel keeps its corners as it stretches.
 */
import { RGBA, Signal, defineGame } from 'game-canvas';
import { Format, SheetSprite, SliceGraphic } from 'game-canvas/formats';

const items = Format.atlas(new URL('./assets/sheets/items.json', import.meta.url));

export default defineGame({
  name: 'atlas',
  config: { width: 576, height: 320, magnification: 4, clearColor: RGBA.fromHex('#14162b') },
  assets: [items],

  initialModel: () => ({}),

  present({ viewport: { center }, time }) {
    const gap = 28 + 6 * Signal.SinWave.at(time.running / 4);
    return [
      SliceGraphic(items, 'panel')
        .withSize(2 * gap + 40, 40)
        .moveTo(center),
      ['gem', 'coin', 'heart'].map((name, index) =>
        SheetSprite(items, name).moveTo(center.x + (index - 1) * gap, center.y),
      ),
    ];
  },
});
