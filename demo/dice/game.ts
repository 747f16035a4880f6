/**
 * Dice roller
 *
 * Click or flick to throw real 3D dice. The `roll` attribute says which, from d4 to d20, and the page hears the result
 * as a `game-message`.
 */
import { Fill, Flag, Outcome, Point, RGBA, SendToHost, Shape, Stroke, TextBox, defineGame } from 'game-canvas';
import type { Dice, Rectangle } from 'game-canvas';
import { type Collider, type PerspectiveCamera, Vector3, type World } from 'game-canvas/physics3d';
import { MOST_DICE, type Roll, parseRoll } from './notation.js';
import { SOLIDS, digits, readDie } from './solids.js';
import { type Tag, cameraFor, layOut, nudge, placeUnder, throwDice } from './tray.js';

interface Model {
  readonly notation: string;
  readonly roll: Roll;
  readonly camera: PerspectiveCamera;
  readonly world: World<Tag>;
  /** Seconds since the throw or the last nudge, while the dice are rolling. */
  readonly rolling?: number;
  readonly result?: { readonly total: number; readonly values: readonly number[] };
  /** Where and when the pointer went down. */
  readonly grip?: { readonly position: Point; readonly time: number };
}

const INK = RGBA.fromHex('#f6efdf');
/** Seconds after which dice that still tremble are read or nudged anyway. */
const PATIENCE = 5;

function setTable(viewport: Rectangle, notation: string, result?: Model['result']): Model {
  const roll = parseRoll(notation)!;
  const camera = cameraFor(viewport, roll);
  return { notation, roll, camera, world: layOut(camera, roll, result?.values), result };
}

/** Without a flick, the dice come from the front of the tray. */
function toss({ notation, roll, camera }: Model, dice: Dice, flick?: { from: Vector3; velocity: Vector3 }): Model {
  const from = flick?.from ?? Vector3(dice.rollFloat(-8, 8), 0, 6);
  const aim = flick?.velocity ?? from.scaleBy(-1);
  const velocity = aim.normalise().scaleBy(Math.min(Math.max(aim.length, 9), 32));
  return { notation, roll, camera, world: throwDice(camera, roll, dice, from, velocity), rolling: 0 };
}

const diceOf = ({ world, roll }: Model) => world.colliders.slice(0, roll.dice.length);

/** Lets time pass, and reads the dice once all lie still and flat. */
function tumble(model: Model, delta: number, dice: Dice): Outcome<Model> {
  if (model.rolling === undefined) return Outcome.of(model);
  const next = { ...model, world: model.world.update(delta).state, rolling: model.rolling + delta };
  if (next.rolling < PATIENCE && !diceOf(next).every((die) => die.isAsleep)) return Outcome.of(next);

  const { roll, notation } = model;
  const shown = diceOf(next).map((die, i) => readDie(die, roll.dice[i].sides));
  const values = shown.filter((value) => value !== undefined);
  if (values.length < shown.length) {
    const world = next.world.modifyAll((die) => (die.tag === 'tray' || shown[die.tag] ? die : nudge(die, dice)));
    return Outcome.of({ ...next, world, rolling: 0 });
  }
  const total = values.reduce((sum, value, i) => sum + value * roll.dice[i].sign, roll.modifier);
  const rolled = roll.dice.map((die, i) => ({ ...die, value: values[i] }));
  return Outcome.of({ ...next, rolling: undefined, result: { total, values } }).addGlobalEvents(
    SendToHost('rolled', { roll: notation, total, dice: rolled, modifier: roll.modifier }),
  );
}

/** For those who ask for less motion, a second passes in each frame, and the dice are hidden until they stop. */
const hurry = (model: Model, dice: Dice) =>
  Array.from({ length: 15 }).reduce<Outcome<Model>>(
    (outcome) => outcome.flatMap((next) => tumble(next, 1 / 15, dice)),
    Outcome.of(model),
  );

function shadowOf(camera: PerspectiveCamera, { interpolated: { position } }: Collider<Tag>) {
  const spot = position.subtract(camera.light.scaleBy((0.6 * position.y) / camera.light.y)).withY(0);
  const radius = ((1.1 + 0.1 * position.y) * camera.focalLength) / camera.depthOf(spot);
  const fill = Fill.RadialGradient(
    Point.zero,
    RGBA(0, 0.04, 0.03, 1 / (1 + 0.4 * position.y)),
    Point(radius, 0),
    RGBA.Zero,
  );
  return Shape.Circle(camera.project(spot) ?? Point.zero, radius, fill);
}

function caption({ notation, roll, result, rolling }: Model): [detail: string, total: string] {
  if (!result) return [`${notation}  ·  ${rolling === undefined ? 'click or flick to roll' : 'rolling…'}`, ''];
  const terms = [...result.values.map((value, i) => value * roll.dice[i].sign), roll.modifier].filter(Boolean);
  return [`${notation}  ·  ${terms.join(' + ').replaceAll('+ -', '− ')}`, `${result.total}`];
}

export default defineGame({
  name: 'dice',
  flags: {
    roll: {
      ...Flag.string('2d6+1d20'),
      expected: `a roll of 1 to ${MOST_DICE} dice, each a d4, d6, d8, d10, d12 or d20`,
      parse: (text: string) => parseRoll(text) && text.trim(),
    },
    felt: Flag.color(RGBA.fromHex('#1f7a58')),
  },
  config: { width: 560, height: 400, clearColor: RGBA.fromHex('#241a17'), captureTouch: true, captureKeys: true },
  assets: [digits],

  initialModel: ({ viewport, flags }): Model => setTable(viewport, flags.roll),

  updateModel({ viewport, flags, time, dice, reducedMotion }, model, event) {
    switch (event.type) {
      case 'PointerDown':
        return event.button === 0 ? { ...model, grip: { position: event.position, time: time.running } } : model;
      case 'PointerUp': {
        const { grip, camera } = model;
        if (!grip || event.cancelled) return { ...model, grip: undefined };
        if (grip.position.distanceTo(event.position) < 12) return toss(model, dice);
        const from = placeUnder(camera, grip.position);
        const velocity = placeUnder(camera, event.position)
          .subtract(from)
          .scaleBy(1 / (time.running - grip.time + 0.1));
        return toss(model, dice, { from, velocity });
      }
      case 'KeyDown':
        return ['Space', 'Enter'].includes(event.code) ? toss(model, dice) : model;
      case 'HostMessage':
        return event.name === 'roll' ? toss(model, dice) : model;
      case 'FlagsChanged':
        return flags.roll === model.notation ? model : setTable(viewport, flags.roll);
      case 'ViewportResize': {
        const table = setTable(viewport, model.notation, model.result);
        return model.rolling === undefined ? table : toss(table, dice);
      }
      case 'FrameTick':
        return reducedMotion ? hurry(model, dice) : tumble(model, time.delta, dice);
      default:
        return model;
    }
  },

  present({ viewport, flags, reducedMotion }, model) {
    const { camera, roll } = model;
    const felt = camera.viewport;
    const middle = Point(felt.width / 2, felt.height / 2);
    const cloth = Fill.RadialGradient(middle, flags.felt, Point.zero, flags.felt.mix(RGBA.Black, 0.5));
    const dice = reducedMotion && model.rolling !== undefined ? [] : diceOf(model);
    const [detail, total] = caption(model);
    const top = felt.y + felt.height;
    const band = viewport.height - top;
    const size = Math.min(band, felt.width / 5);
    const label = (text: string, width: number, fontSize: number) =>
      TextBox(text, width).withFontSize(fontSize).withLineHeight(band).withMaxLines(1).withEllipsis().withColor(INK);
    return [
      Shape.Box(felt, cloth, Stroke(2, RGBA(0, 0, 0, 0.4))).withCornerRadius(12),
      dice.map((die) => shadowOf(camera, die)),
      camera.present(dice, ({ tag }) => tag !== 'tray' && SOLIDS[roll.dice[tag].sides].look),
      label(detail, felt.width - (total ? 1.5 * size : 0) - 8, 0.24 * size)
        .withAlpha(0.85)
        .moveTo(felt.x + 8, top),
      label(total, felt.width - 8, 0.58 * size)
        .bold()
        .alignRight()
        .moveTo(felt.x, top),
    ];
  },
});
