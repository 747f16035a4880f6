/**
 * Testing without a browser
 *
 * `game-canvas/headless` plays a game with scripted input and no screen. These checks of a small jumping game ran as the
 * page loaded, and the same lines run under any test runner in Node.
 */
import { Outcome, PixelFont, RGBA, SendToHost, Text, defineGame } from 'game-canvas';
import { launch } from 'game-canvas/headless';

const jumper = defineGame({
  name: 'jumper',
  initialModel: () => ({ height: 0, speed: 0 }),
  updateModel({ time: { delta } }, { height, speed }, event) {
    if (event.type === 'KeyDown' && event.code === 'Space' && height === 0) {
      return Outcome.of({ height, speed: 200 }).addGlobalEvents(SendToHost('jumped'));
    }
    if (event.type !== 'FrameTick') return { height, speed };
    return { height: Math.max(0, height + speed * delta), speed: speed - 500 * delta };
  },
});

// A run is a value, so every check can branch from the same start.
const start = await launch(jumper);
const jumping = start.press('Space');

const checks: [name: string, passed: boolean][] = [
  ['It stands still until a key is pressed', start.seconds(5).model.height === 0],
  ['Space lifts it over 30 pixels', jumping.seconds(0.4).model.height > 30],
  ['It lands within a second', jumping.until(({ model }) => model.height === 0).context.time.running < 1],
  ['It cannot jump again in the air', jumping.press('Space').messages.length === 1],
  ['The page is told of the jump', jumping.messages[0]?.name === 'jumped'],
];

export default defineGame({
  name: 'headless',
  config: { width: 576, height: 320, magnification: 2, clearColor: RGBA.fromHex('#14162b'), captureKeys: true },
  present: () =>
    checks.map(([name, passed], row) => [
      Text(passed ? 'PASS' : 'FAIL', PixelFont)
        .withColor(RGBA.fromHex(passed ? '#06d6a0' : '#ef476f'))
        .moveTo(32, 35 + 20 * row),
      Text(name, PixelFont).moveTo(68, 35 + 20 * row),
    ]),
});
