/**
 * Your own fonts
 *
 * `Asset.font` loads a font file for `TextBox`, and `FontSheet` turns one into a bitmap font at start-up.
 * `FPSCounter` is in the corner. The fonts are Outfit and Silkscreen, by their project authors, under the SIL Open Font
 * License 1.1.
 */
import { Asset, FPSCounter, FontSheet, RGBA, Startup, Text, TextBox, defineGame } from 'game-canvas';

const outfit = Asset.font(
  new URL('../../node_modules/@fontsource-variable/outfit/files/outfit-latin-wght-normal.woff2', import.meta.url),
);
const silkscreen = Asset.font(
  new URL('../../node_modules/@fontsource/silkscreen/files/silkscreen-latin-400-normal.woff2', import.meta.url),
);

const heading = TextBox('Games... with fonts?', 300).withFontFamily(outfit).withFontSize(26).alignCenter();
const hard = TextBox('A pixelated TextBox', 300).withFontFamily(silkscreen).pixelated().alignCenter();

export default defineGame({
  name: 'font-asset',
  config: { width: 600, height: 420, magnification: 2, clearColor: RGBA.fromHex('#1b1f3b') },
  /*! Outfit (c) 2021 The Outfit Project Authors (https://github.com/Outfitio/Outfit-Fonts)
  Silkscreen (c) 2001 The Silkscreen Project Authors (https://github.com/googlefonts/silkscreen)
  Both are licensed under the SIL Open Font License, Version 1.1: https://openfontlicense.org */
  assets: [outfit, silkscreen],
  subSystems: [FPSCounter({ position: { x: 4, y: 4 } })],
  setup: (context) => Startup.Success(FontSheet(context, { family: silkscreen, size: 8, pixelated: true })),
  present: ({ startupData: sheet }) => [
    [200, 500, 900].map((weight, row) => heading.withFontWeight(weight).moveTo(0, 24 + 32 * row)),
    hard.withColor(RGBA.fromHex('#ffd166')).moveTo(0, 140),
    Text('Text, from a sheet made at start-up', sheet)
      .withColor(RGBA.fromHex('#8ecae6'))
      .alignCenter()
      .moveTo(150, 172),
  ],
});
