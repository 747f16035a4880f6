/**
 * Toys
 *
 * Six small moving pictures that chime when clicked. Flags choose the toy and its colour, so one module fills a wall.
 */
import { Asset, Flag, Outcome, PlaySound, RGBA, Shape, Fill, Stroke, Point, defineGame } from 'game-canvas';
import { toys } from './toys.js';

const chime = Asset.audio(new URL('./assets/chime.wav', import.meta.url));
const PENTATONIC = [0, 2, 4, 7, 9].map((semitones) => 2 ** (semitones / 12));

export default defineGame({
  name: 'toys',
  flags: {
    toy: Flag.oneOf(Object.keys(toys) as (keyof typeof toys)[]),
    color: Flag.color(RGBA.fromHex('#4e9af1')),
  },
  config: { width: 480, height: 360, magnification: 3 },
  assets: [chime],
  boot: ({ flags }) => ({ config: { clearColor: flags.color.mix(RGBA.fromHex('#10121c'), 0.85) } }),
  initialModel: ({ dice }) => ({ headStart: dice.rollFloat(0, 60), ripple: { at: -1, center: Point.zero } }),

  updateModel: ({ time, dice }, model, event) =>
    event.type === 'Click'
      ? Outcome.of({ ...model, ripple: { at: time.running, center: event.position } }).addGlobalEvents(
          PlaySound(chime, { rate: dice.pick(PENTATONIC) }),
        )
      : model,

  present({ time, flags, reducedMotion }, { headStart, ripple }) {
    const age = time.running - ripple.at;
    const moment = headStart + (reducedMotion ? 0 : time.running);
    return [
      toys[flags.toy](moment, (amount) => flags.color.mix(RGBA.White, amount * 0.7)),
      age < 1 && Shape.Circle(ripple.center, age * 60, Fill.None, Stroke(2, RGBA.White.withAlpha(1 - age))),
    ];
  },
});
