// The state machine behind `Gestures`. Each handler gives what its event changes.
import type { GlobalEvent, GlobalEventMap } from '../../core/event.js';
import { TAU, wrap } from '../../math/scalar.js';
import type { Point } from '../../math/vector2.js';
import type { Hit } from '../../scene/hit-test.js';
import type { Drag, Gesture, GestureRules } from './gesture.js';
import { pickAll, type PickContext } from './pick.js';
import { isSameTag } from './same-tag.js';

// Distances are shares of the viewport's shorter side, since a game pixel may be of any size.
const MOUSE_SLOP = 0.01;
const FINGER_SLOP = 0.02;
const SHORTEST_SWIPE = 0.08;
// In seconds.
const LONGEST_SWIPE = 0.4;
const DOUBLE_CLICK = 0.4;

/** A mouse button, finger or pen that is down. */
interface Press {
  readonly id: number;
  readonly from: Point;
  /** Where it was at its last gesture. */
  readonly position: Point;
  readonly hit: Hit | undefined;
  /** The topmost node under it that may be dragged, if that is the one it hit or holds that one. */
  readonly handle: Hit | undefined;
  /** The last running time at which it was still within the slop. */
  readonly stillAt: number;
  /** `spent` may only pan: it has been part of a pinch, or its drag was cancelled. */
  readonly phase: 'resting' | 'moving' | 'spent';
}

export interface Recognition {
  readonly presses: readonly Press[];
  readonly gesture?: Gesture | undefined;
  readonly drag?: Drag | undefined;
  readonly hovered?: unknown;
  readonly hoverCanDrag?: boolean;
  readonly lastClick?: { readonly at: number; readonly position: Point; readonly count: number };
}

type Changes = Partial<Recognition> | undefined;

interface Turn {
  readonly state: Recognition;
  readonly context: PickContext;
  readonly rules: GestureRules;
}

const shorterSide = ({ viewport }: PickContext) => Math.min(viewport.width, viewport.height);

const slopOf = ({ context, rules }: Turn, kind: string) =>
  rules.slop ?? shorterSide(context) * (kind === 'touch' ? FINGER_SLOP : MOUSE_SLOP);

function grab({ context, rules }: Turn, position: Point): Pick<Press, 'hit' | 'handle'> {
  const [hit, ...others] = pickAll(context, position);
  const lineage = hit ? [hit, ...others.filter((other) => hit.holders.includes(other.node))] : [];
  return { hit, handle: lineage.find(({ tag }) => rules.canDrag?.(tag)) };
}

function dragTo({ context, rules }: Turn, { from, handle }: Press, pointer: Point): Drag {
  const { tag, node, toParent } = handle!;
  const offset = toParent(pointer).subtract(toParent(from));
  const hits = pickAll(context, pointer);
  const carried = hits.filter((hit) => isSameTag(hit.tag, tag)).map((hit) => hit.node);
  const isFree = (hit: Hit) => ![hit.node, ...hit.holders].some((one) => carried.includes(one));
  const target = hits.find((hit) => isFree(hit) && (rules.canDrop?.(tag, hit.tag) ?? true))?.tag;
  return { tag, position: node.position.add(offset), offset, target };
}

/** Ends any drag, and leaves the presses good only for panning and pinching. */
const interrupt = (presses: readonly Press[], drag: Drag | undefined): Changes => ({
  presses: presses.map((press) => ({ ...press, handle: undefined, phase: 'spent' })),
  drag: undefined,
  gesture: drag && { type: 'DragCancel', ...drag, target: undefined },
});

function pointerDown(turn: Turn, { id, button, position }: GlobalEventMap['PointerDown']): Changes {
  if (button !== 0) return;
  const { presses, drag } = turn.state;
  const stillAt = turn.context.time.running;
  const press: Press = { id, from: position, position, stillAt, phase: 'resting', ...grab(turn, position) };
  const all = [...presses.filter((other) => other.id !== id), press];
  return all.length > 1 || drag ? interrupt(all, drag) : { presses: all };
}

function pinch([one, two]: readonly Press[], [oneNow, twoNow]: readonly Press[]): Gesture | undefined {
  const [before, after] = [two.position.subtract(one.position), twoNow.position.subtract(oneNow.position)];
  if (!(before.length > 0 && after.length > 0)) return;
  const center = oneNow.position.lerp(twoNow.position, 0.5);
  const rotation = wrap(after.angle - before.angle + TAU / 2, TAU) - TAU / 2;
  const delta = center.subtract(one.position.lerp(two.position, 0.5));
  return { type: 'Pinch', center, scale: after.length / before.length, rotation, delta };
}

function pointerMove(turn: Turn, { id, kind, position }: GlobalEventMap['PointerMove']): Changes {
  const { state, context } = turn;
  const press = state.presses.find((other) => other.id === id);
  if (!press) return;
  const replace = (changes: Partial<Press>) =>
    state.presses.map((other) => (other === press ? { ...press, ...changes } : other));
  if (press.phase === 'resting' && press.from.distanceTo(position) <= slopOf(turn, kind)) {
    return { presses: replace({ stillAt: context.time.running }) };
  }

  const presses = replace({ position, phase: press.phase === 'spent' ? 'spent' : 'moving' });
  if (presses.length > 1) {
    return { presses, gesture: state.presses.indexOf(press) < 2 ? pinch(state.presses, presses) : undefined };
  }
  if (press.handle) {
    const drag = dragTo(turn, press, position);
    return { presses, drag, gesture: state.drag ? undefined : { type: 'DragStart', ...drag } };
  }
  return { presses, gesture: { type: 'Pan', tag: press.hit?.tag, delta: position.subtract(press.position) } };
}

function swipe({ context }: Turn, { from, stillAt, hit }: Press, position: Point): Gesture | undefined {
  const path = position.subtract(from);
  const seconds = Math.max(context.time.running - stillAt, 1 / 60);
  if (seconds > LONGEST_SWIPE || path.length < SHORTEST_SWIPE * shorterSide(context)) return;
  const across = path.x < 0 ? 'left' : 'right';
  const direction = Math.abs(path.x) >= Math.abs(path.y) ? across : path.y < 0 ? 'up' : 'down';
  return { type: 'Swipe', tag: hit?.tag, direction, velocity: path.scaleBy(1 / seconds) };
}

function pointerUp(turn: Turn, { id, kind, button, position, cancelled }: GlobalEventMap['PointerUp']): Changes {
  const { state, context } = turn;
  const press = state.presses.find((other) => other.id === id);
  if (!press || button !== 0) return;
  const presses = state.presses.filter((other) => other !== press);
  if (cancelled || press.phase === 'spent') return interrupt(presses, state.drag);

  const slop = slopOf(turn, kind);
  if (press.phase === 'moving' || press.from.distanceTo(position) > slop) {
    if (!press.handle) return { presses, gesture: swipe(turn, press, position) };
    return { presses, drag: undefined, gesture: { type: 'Drop', ...dragTo(turn, press, position) } };
  }
  const [last, at] = [state.lastClick, context.time.running];
  const follows = last && at - last.at <= DOUBLE_CLICK && last.position.distanceTo(position) <= 2 * slop;
  const count = follows ? last.count + 1 : 1;
  const gesture: Gesture = { type: 'Click', tag: press.hit?.tag, position, point: press.hit?.point ?? position, count };
  return { presses, gesture, lastClick: { at, position, count } };
}

/** Hovering is worked out in every frame, since a node can move under a mouse that rests. */
function tick(turn: Turn): Changes {
  const { state, context } = turn;
  const { pointers } = context.input;
  // A release is missed if the game kept it from here, or another scene had it.
  const held = state.presses.filter((press) => pointers.some(({ id, isDown }) => id === press.id && isDown));
  if (held.length < state.presses.length) return interrupt(held, state.drag);

  const mouse = state.drag ? undefined : pointers.find(({ kind }) => kind !== 'touch');
  const { hit, handle } = mouse ? grab(turn, mouse.position) : {};
  if (isSameTag(hit?.tag, state.hovered) && !!handle === !!state.hoverCanDrag) return;
  return { hovered: hit?.tag, hoverCanDrag: !!handle };
}

export function recognise(turn: Turn, event: GlobalEvent): Changes {
  const { presses, drag } = turn.state;
  switch (event.type) {
    case 'PointerDown':
      return pointerDown(turn, event);
    case 'PointerMove':
      return pointerMove(turn, event);
    case 'PointerUp':
      return pointerUp(turn, event);
    case 'KeyDown':
      return drag && event.code === 'Escape' ? interrupt(presses, drag) : undefined;
    case 'FrameTick':
      return tick(turn);
    default:
      return undefined;
  }
}
