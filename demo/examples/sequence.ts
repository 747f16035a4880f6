/**
 * A sequence
 *
 * Swap, pop, fall, wait: a turn of a match-3. Each step draws from its progress, and emits events as it ends.
 */
import { Easing, Fill, PixelFont, RGBA, Rectangle, Sequence, Shape, Text, defineEvent, defineGame } from 'game-canvas';

const Popped = defineEvent('Popped');
const { step } = Sequence;
const turn = Sequence.of(step('swap', 0.5), step('pop', 0.4, Popped()), step('fall', 0.8), step('wait', 0.7));

const [pink, blue] = ['#ff6b8b', '#5ec8f2'].map(RGBA.fromHex);
const gem = (color: RGBA, column: number) =>
  Shape.Box(Rectangle(0, 0, 28, 28), Fill.Color(color))
    .withRef(14, 14)
    .withCornerRadius(7)
    .moveTo(66 + 36 * column, 96);

function draw({ current, progress }: typeof turn) {
  const moved = current === 'swap' ? Easing.backInOut(progress) : 1;
  if (current === 'swap' || current === 'pop') {
    const size = current === 'pop' ? 1 - Easing.backIn(progress) : 1;
    return [gem(blue, 2 + moved), [0, 1, 3 - moved].map((column) => gem(pink, column).withScale(size))];
  }
  // The next turn starts from this row, so the gem that is left makes way for it.
  const landed = current === 'fall' ? Easing.bounceOut(progress) : 1;
  const row = [pink, pink, blue, pink].map((color, column) => gem(color, column).moveBy(0, 120 * (landed - 1)));
  return [current === 'fall' && gem(blue, 3).moveBy(0, 400 * progress * progress), row];
}

export default defineGame({
  name: 'sequence',
  config: { width: 480, height: 320, magnification: 2, clearColor: RGBA.fromHex('#14172b') },
  events: [Popped],
  initialModel: () => ({ steps: turn, score: 0 }),
  updateModel({ time }, model, event) {
    if (event.type === 'Popped') return { ...model, score: model.score + 30 };
    if (event.type !== 'FrameTick') return model;
    return Sequence.update(model.steps, time.delta).map((steps) => ({ ...model, steps: steps.isDone ? turn : steps }));
  },
  present: (_context, { steps, score }) => [
    draw(steps),
    Text(`${steps.current}\nScore ${score}`, PixelFont).moveTo(10, 10),
  ],
});
