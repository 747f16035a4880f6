/**
 * Physics sandbox
 *
 * Drive the car over the bridge, throw things about, then pull the slider back. Every past world is still a value, so
 * rewinding time is just an array.
 */
import {
  Fill,
  PixelFont,
  Point,
  RGBA,
  Rectangle,
  Shape,
  Stroke,
  Text,
  clamp,
  defineGame,
  type Dice,
} from 'game-canvas';
import { Joint, type World } from 'game-canvas/physics';
import { debugDraw } from 'game-canvas/physics-draw';
import { ACCENT, SKY, drawPlayground } from './picture.js';
import { HEIGHT, WIDTH, bomb, playground, toy, work, type Tag } from './playground.js';

const REMEMBERED_SECONDS = 15;
const MOST_TOYS = 60;
const WHEEL_SPEED = 22;
const SLIDER = Rectangle(130, 510, 700, 0);
const PEDALS = [
  { text: '←', way: -1, box: Rectangle(12, 490, 46, 40) },
  { text: '→', way: 1, box: Rectangle(64, 490, 46, 40) },
];

interface Model {
  readonly world: World<Tag>;
  /** Earlier worlds, oldest first, one for each step. */
  readonly past: readonly World<Tag>[];
  /** While time is being wound, the place in `past` that is on show. */
  readonly rewound?: number;
  readonly isScrubbing?: boolean;
  readonly showsDebug?: boolean;
}

function windTo(model: Model, place: number): Model {
  const rewound = clamp(place, 0, model.past.length - 1);
  return { ...model, rewound, world: model.past[Math.round(rewound)] };
}

const scrub = (model: Model, { x }: Point): Model =>
  windTo({ ...model, isScrubbing: true }, ((x - SLIDER.x) / SLIDER.width) * (model.past.length - 1));

/** Takes hold of what is under the pointer, or drops something new there. */
function grab(world: World<Tag>, at: Point, dice: Dice): World<Tag> {
  const [held] = world.findAt(at, { margin: 5, where: ({ type }) => type === 'dynamic' });
  if (held)
    return world
      .removeJoints('hand')
      .addJoints(Joint.Drag<Tag>(held, at, { tag: 'hand', maxForce: 20000 * held.mass }));
  if (world.findAt(at, { tag: 'ground' }).length > 0) return world;
  if (dice.rollFloat(0, 1) < 0.15) return world.addColliders(bomb(at, world));
  const toys = world.findByTag('toy');
  return (toys.length < MOST_TOYS ? world : world.removeById(toys[0].id)).addColliders(toy(at, dice));
}

function advance(model: Model, throttle: number, delta: number): Model {
  // Going on from a moment in the past forgets what came after it.
  const isResuming = model.rewound !== undefined;
  const kept = isResuming ? model.past.slice(0, Math.round(model.rewound) + 1) : model.past;
  const from = isResuming ? model.world.removeJoints('hand') : model.world;
  const world = work(from)
    .modifyJoints('engine', { rate: throttle * WHEEL_SPEED, maxForce: throttle ? 14000 : 6000 })
    .update(delta).state;
  const past =
    world.time > from.time ? [...kept.filter(({ time }) => time > world.time - REMEMBERED_SECONDS), world] : kept;
  return { ...model, world, past, rewound: undefined };
}

const label = (text: string, x: number, y: number, color = RGBA.White) =>
  Text(text, PixelFont).withFontSize(20).withColor(color).alignCenter().moveTo(x, y);

function drawControls({ world, past, rewound }: Model) {
  const knob = Point(
    SLIDER.x + SLIDER.width * (rewound === undefined ? 1 : rewound / Math.max(past.length - 1, 1)),
    SLIDER.y,
  );
  return [
    label(
      'Drag things · click to add more · B bomb · ← → drive · R rewinds · D shows the workings',
      WIDTH / 2,
      16,
      SKY.mix(RGBA.White, 0.7),
    ),
    PEDALS.map(({ text, box }) => [
      Shape.Box(box, Fill.Color(SKY)).withCornerRadius(8),
      label(text, box.center.x + 1, box.y + 11),
    ]),
    Shape.Line(SLIDER.position, Point(SLIDER.right, SLIDER.y), Stroke(6, SKY)),
    Shape.Line(SLIDER.position, knob, Stroke(6, ACCENT.mix(SKY, 0.35))),
    Shape.Circle(knob, 11, Fill.Color(ACCENT)),
    label(
      rewound === undefined ? '← Rewind' : `${(world.time - past[past.length - 1].time).toFixed(1)} s`,
      900,
      SLIDER.y - 9,
      ACCENT,
    ),
  ];
}

export default defineGame({
  name: 'sandbox',
  config: { width: WIDTH, height: HEIGHT, clearColor: SKY, captureTouch: true, captureKeys: true },

  initialModel(): Model {
    const world = playground();
    return { world, past: [world] };
  },

  updateModel({ input, time, dice }, model, event) {
    const { world, past } = model;
    switch (event.type) {
      case 'PointerDown':
        if (PEDALS.some(({ box }) => box.contains(event.position))) return model;
        return SLIDER.expand(20).contains(event.position)
          ? scrub(model, event.position)
          : { ...model, world: grab(world, event.position, dice) };
      case 'PointerMove':
        return model.isScrubbing
          ? scrub(model, event.position)
          : { ...model, world: world.modifyJoints('hand', { target: event.position }) };
      case 'PointerUp':
        return { ...model, isScrubbing: false, world: world.removeJoints('hand') };
      case 'KeyDown':
        if (event.code === 'KeyB')
          return { ...model, world: world.addColliders(bomb(Point(dice.rollFloat(660, 880), 150), world)) };
        return event.code === 'KeyD' ? { ...model, showsDebug: !model.showsDebug } : model;
      case 'FrameTick': {
        if (model.isScrubbing) return model;
        if (input.keys.includes('KeyR')) return windTo(model, (model.rewound ?? past.length) - 120 * time.delta);
        const pedal = PEDALS.find(({ box }) =>
          input.pointers.some(({ isDown, position }) => isDown && box.contains(position)),
        );
        const throttle =
          pedal?.way ?? Number(input.keys.includes('ArrowRight')) - Number(input.keys.includes('ArrowLeft'));
        return advance(model, throttle, time.delta);
      }
      default:
        return model;
    }
  },

  present: (_context, model) => [
    model.showsDebug ? debugDraw(model.world, { centers: true, velocities: true }) : drawPlayground(model.world),
    drawControls(model),
  ],
});
