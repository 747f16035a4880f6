/**
 * Text in browser fonts
 *
 * `TextBox` needs no set-up. It wraps, shortens, outlines and turns, in any script, and stays sharp at any size.
 */
import { FontFamily, RGBA, Stroke, TextBox, defineGame } from 'game-canvas';

const GOLD = RGBA.fromHex('#ffd166');
const SKY = RGBA.fromHex('#8ecae6');
const TALE =
  'Long text wraps at the edge of its box, and ends with an ellipsis when the box has no room for more of it.';

const hello = TextBox('Hello, World!', 280, 40)
  .withFontFamily(FontFamily.cursive)
  .withColor(RGBA.White)
  .withFontSize(28)
  .withStroke(Stroke(1, RGBA.Red))
  .italic()
  .alignRight();

const line = TextBox('', 280).withFontSize(12);
const badge = TextBox('Sharp!').bold().withColor(GOLD).alignCenter().withRef(0, 10);

export default defineGame({
  name: 'text-box',
  config: { width: 600, height: 420, magnification: 2, clearColor: RGBA.fromHex('#1b1f3b') },
  present({ time }) {
    const width = 200 + 80 * Math.cos(time.running);
    return [
      hello.moveTo(10, 8),
      badge.moveTo(45, 28).rotateTo(0.3 * Math.sin(2 * time.running) - 0.2),
      line.withText(TALE).withSize(width, 30).withEllipsis().withColor(SKY).moveTo(10, 56),
      line.withText('Crème brûlée, Tiếng Việt, Ελληνικά 🎲🚀').withColor(GOLD).moveTo(10, 96),
      line.withText('こんにちは、世界。 你好，世界。 안녕하세요').moveTo(10, 116),
      line.withText('שלום עולם! مرحبا بالعالم 123').moveTo(10, 136),
      line
        .withText('Hard edges for pixel art')
        .withFontSize(16)
        .bold()
        .pixelated()
        .withStroke(Stroke(1, RGBA.fromHex('#ef476f')))
        .moveTo(10, 160),
      line
        .withText(`Score ${Math.floor(time.running * 997)}`)
        .bold()
        .alignRight()
        .moveTo(10, 186),
    ];
  },
});
