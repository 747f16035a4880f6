/**
 * The built-in pixel font
 *
 * `PixelFont` needs no asset. `Text` aligns, wraps and tints it, and `context.bounds` measures the result.
 */
import { Fill, PixelFont, RGBA, Shape, Text, defineGame } from 'game-canvas';

const ASCII = String.fromCharCode(...[...Array(94)].map((_, index) => 33 + index));
const STORY = 'The quick brown fox jumps over the lazy dog, who wakes, yawns & asks: "Was that really necessary?"';

const title = Text('Pixel Font', PixelFont).withFontSize(20).withColor(RGBA.fromHex('#ffd166')).alignCenter();
const specimen = Text(`${ASCII}…×°·←→↑↓♥`, PixelFont).withSize(176).withColor(RGBA.fromHex('#8ecae6'));

export default defineGame({
  name: 'pixel-font',
  config: { width: 600, height: 420, magnification: 3, clearColor: RGBA.fromHex('#1b1f3b') },
  present(context) {
    // The story is typed out, and its panel grows to fit.
    const typed = STORY.slice(0, 20 + ((context.time.running * 20) % 140));
    const story = Text(typed, PixelFont).withSize(168).alignCenter().moveTo(16, 88);
    return [
      title.moveTo(100, 8),
      specimen.moveTo(12, 34),
      Shape.Box(context.bounds(story).expand(4), Fill.Color(RGBA.fromHex('#3d348b'))),
      story,
      Text(`${context.time.running.toFixed(1)} s`, PixelFont)
        .alignRight()
        .moveTo(196, 128),
    ];
  },
});
