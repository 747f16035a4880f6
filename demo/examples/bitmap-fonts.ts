/**
 * Bitmap fonts
 *
 * Three ways to a font for `Text`: a BMFont file, an image cut into a grid, and crops written out one by one.
 */
import { Asset, FontChar, FontInfo, PixelFont, RGBA, Text, defineGame } from 'game-canvas';
import { Format } from 'game-canvas/formats';

const golden = Format.bitmapFont(new URL('./assets/fonts/golden.fnt', import.meta.url));
const digits = Asset.image(new URL('./assets/fonts/digits.png', import.meta.url));

const clock = FontInfo.fromGrid(digits, { rows: ['0123456789'], cellWidth: 12, cellHeight: 19 });

// Some digits pass for letters. Lower case folds to these, and any other character falls back to the "8".
const letters = FontInfo(digits, [FontChar('8', 96, 0, 12, 19)], { fallback: '8', caseSensitive: false })
  .addChars(FontChar('O', 0, 0, 12, 19))
  .addChars(FontChar('S', 60, 0, 12, 19));

const caption = Text('', PixelFont).withColor(RGBA.fromHex('#8ecae6'));

export default defineGame({
  name: 'bitmap-fonts',
  config: { width: 600, height: 420, magnification: 2, clearColor: RGBA.fromHex('#1b1f3b') },
  assets: [golden, digits],
  present: ({ time }) => [
    caption.withText('Format.bitmapFont').moveTo(16, 24),
    Text('Hello, world!\nThis is some text!', golden).alignRight().moveTo(284, 20),
    caption.withText('FontInfo.fromGrid').moveTo(16, 110),
    Text(`${Math.floor(time.running * 100)}`.padStart(8, '0'), clock)
      .withColor(RGBA.fromHex('#06d6a0'))
      .alignRight()
      .moveTo(284, 106),
    caption.withText('FontInfo and FontChar').moveTo(16, 166),
    Text('sos ?', letters).withColor(RGBA.fromHex('#ef476f')).withLetterSpacing(2).alignRight().moveTo(284, 162),
  ],
});
