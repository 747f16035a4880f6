// The members of `Transition`.
import type { Transition } from '../game/scenes/transition.js';
import { checkOptions, refuseArguments } from '../math/arguments.js';
import { Rectangle } from '../math/rectangle.js';
import { RGBA } from '../math/rgba.js';
import type { XY } from '../math/vector2.js';
import { Box } from '../scene/box.js';
import { Color } from '../scene/fill.js';
import { Group } from '../scene/group.js';
import type { Nodes } from '../scene/node.js';
import { cubicInOut, linear, type Easing } from '../time/easings.js';
import { Add } from './blend.js';
import { transition, type TransitionView } from './transition-player.js';

/** What a transition of one's own draws from. */
export type View = TransitionView;

/** The pace of a ready transition. */
export interface Options {
  /** In seconds. Default 0.4. */
  readonly duration?: number;
  readonly easing?: Easing;
}

/** The way that a picture or an edge moves. */
export type Direction = 'left' | 'right' | 'up' | 'down';

const STEPS: Record<Direction, XY> = {
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
};

// Added, so that what is see-through in both pictures stays as see-through as it was.
const dissolve = ({ from, to }: View, amount: number): Nodes =>
  Group(from.withAlpha(1 - amount), to.withAlpha(amount)).withBlend(Add);

function paceOf(caller: string, options: Options, usualEasing: Easing): Required<Options> {
  const { duration = 0.4, easing = usualEasing } = checkOptions(caller, options, 'duration: 0.5');
  return typeof easing === 'function'
    ? { duration, easing }
    : refuseArguments(caller, 'an easing such as Easing.quadIn');
}

/** Fades out to a colour, black by default, and in again from it. */
/* @__NO_SIDE_EFFECTS__ */
export function Fade(options: Options & { readonly color?: RGBA } = {}): Transition {
  const { duration, easing } = paceOf('Transition.Fade', options, linear);
  const fill = Color(options.color ?? RGBA.Black);
  return transition('Transition.Fade', duration, ({ from, to, progress, viewport }) => [
    progress < 0.5 ? from : to,
    Box(viewport, fill).withAlpha(easing(1 - Math.abs(2 * progress - 1))),
  ]);
}

/** Dissolves the old picture into the new. */
/* @__NO_SIDE_EFFECTS__ */
export function CrossFade(options: Options = {}): Transition {
  const { duration, easing } = paceOf('Transition.CrossFade', options, linear);
  return transition('Transition.CrossFade', duration, (view) => dissolve(view, easing(view.progress)));
}

/** `draw` gets the screen moved `amount` of the way out, and the screen that follows it in. */
function moving(
  caller: string,
  direction: Direction,
  options: Options,
  draw: (view: View, leaving: Rectangle, arriving: Rectangle) => Nodes,
): Transition {
  if (!Object.hasOwn(STEPS, direction)) {
    throw new TypeError(`${caller}: the direction is "${direction}". Use "left", "right", "up" or "down".`);
  }
  const { duration, easing } = paceOf(caller, options, cubicInOut);
  return transition(caller, duration, (view) => {
    if (view.reducedMotion) return dissolve(view, view.progress);
    const { x, y } = STEPS[direction];
    const { width, height } = view.viewport;
    const movedBy = (amount: number) => Rectangle(x * width * amount, y * height * amount, width, height);
    const amount = easing(view.progress);
    return draw(view, movedBy(amount), movedBy(amount - 1));
  });
}

/** The new picture pushes the old one out. Under reduced motion it is a cross-fade. */
/* @__NO_SIDE_EFFECTS__ */
export const Slide = (direction: Direction = 'left', options: Options = {}): Transition =>
  moving('Transition.Slide', direction, options, ({ from, to }, leaving, arriving) => [
    from.moveTo(leaving),
    to.moveTo(arriving),
  ]);

/** An edge crosses the screen, and uncovers the new picture. Under reduced motion it is a cross-fade. */
/* @__NO_SIDE_EFFECTS__ */
export const Wipe = (direction: Direction = 'right', options: Options = {}): Transition =>
  moving('Transition.Wipe', direction, options, ({ from, to }, leaving, arriving) => [
    Group(from).withClip(leaving),
    Group(to).withClip(arriving),
  ]);

/** A transition of one's own: for `duration` seconds, the screen shows the nodes that `draw` makes of both pictures. */
/* @__NO_SIDE_EFFECTS__ */
export const Custom = (duration: number, draw: (view: View) => Nodes): Transition =>
  typeof draw === 'function'
    ? transition('Transition.Custom', duration, draw)
    : refuseArguments('Transition.Custom(duration, draw)', 'seconds and a function');
