import { RGBA } from '../../math/rgba.js';
import { TAU } from '../../math/scalar.js';
import { Vector2, type XY } from '../../math/vector2.js';
import type { SceneNode } from '../../scene/node.js';
import type { Signal } from '../../time/signal.js';
import { fixed, of } from '../../time/signals.js';

/** One number for all particles, or the least and the most that each may draw at random. */
export type ParticleRange = number | readonly [min: number, max: number];

/** One value, or a signal that is read from 0 at a particle's birth to 1 at its death. */
export type OverLife<Value> = Value | Signal<Value>;

/** How a burst of particles looks and moves. Everything has a default. */
export interface ParticleOptions {
  /** How many particles a burst has. The default is 20. */
  readonly count?: number;
  /** The seconds over which they are let out. The default is 0: all at once. */
  readonly duration?: number;
  /** In seconds. The default is 0.4 to 0.8. */
  readonly lifetime?: ParticleRange;
  /** How far from the burst's position each starts. The default is 0. */
  readonly radius?: ParticleRange;
  /** In pixels a second. The default is 20 to 80. */
  readonly speed?: ParticleRange;
  /** The middle of the fan, in radians clockwise from the x axis. The default is 0. */
  readonly direction?: number;
  /** The width of the fan in radians. The default is a whole turn. */
  readonly spread?: number;
  /** An acceleration, in pixels a second squared. */
  readonly gravity?: XY;
  /** Each second divides a particle's speed by e^`drag`. The default is 0. */
  readonly drag?: number;
  /** In radians a second. The default is 0. */
  readonly spin?: ParticleRange;
  /** What each particle is: a circle (the default), a square, or a node, which is tinted and scaled to `size`. */
  readonly shape?: 'circle' | 'square' | SceneNode;
  /** The width in pixels. The default shrinks from 4 to 0. */
  readonly size?: OverLife<number>;
  /** The default is white. From a list, each particle draws one at random. */
  readonly color?: OverLife<RGBA> | readonly OverLife<RGBA>[];
  /** Added to the flight, with x along the particle's heading and y across it: for wobbles and spirals. */
  readonly offset?: OverLife<XY>;
}

type Range = readonly [min: number, max: number];

/** How a burst of particles looks and moves, with every default filled in. */
export interface ParticleEffect {
  readonly count: number;
  readonly duration: number;
  readonly lifetime: Range;
  readonly radius: Range;
  readonly speed: Range;
  readonly direction: number;
  readonly spread: number;
  readonly gravity: XY;
  readonly drag: number;
  readonly spin: Range;
  readonly shape: 'circle' | 'square' | SceneNode;
  readonly size: Signal<number>;
  readonly colors: readonly Signal<RGBA>[];
  readonly offset: Signal<XY> | undefined;
}

/** Describes a burst of particles. Make it once, and show it with `SpawnParticles`. */
/* @__NO_SIDE_EFFECTS__ */
export function ParticleEffect(options: ParticleOptions = {}): ParticleEffect {
  const { gravity = Vector2.zero, color = RGBA.White, size = of((life) => 4 - 4 * life), offset } = options;
  const colors = [color].flat();
  if (!colors.length) throw new RangeError('ParticleEffect: the list of colours is empty. Give at least one.');
  return {
    count: Math.round(checked('count', options.count ?? 20, 0)),
    duration: checked('duration', options.duration ?? 0, 0),
    lifetime: range('lifetime', options.lifetime ?? [0.4, 0.8], 0),
    radius: range('radius', options.radius ?? 0),
    speed: range('speed', options.speed ?? [20, 80]),
    direction: checked('direction', options.direction ?? 0),
    spread: checked('spread', options.spread ?? TAU),
    gravity: Vector2(checked('gravity.x', gravity.x), checked('gravity.y', gravity.y)),
    drag: checked('drag', options.drag ?? 0, 0),
    spin: range('spin', options.spin ?? 0),
    shape: options.shape ?? 'circle',
    size: toSignal(size),
    colors: colors.map((each) => toSignal<RGBA>(each)),
    offset: offset && toSignal<XY>(offset),
  };
}

const toSignal = <Value>(value: OverLife<Value>): Signal<Value> =>
  (value as Signal<Value>).at ? (value as Signal<Value>) : fixed(value as Value);

function checked(name: string, value: number, least = -Infinity): number {
  if (Number.isFinite(value) && value >= least) return value;
  throw new RangeError(`ParticleEffect: ${name} is ${value}. Use a finite number${least ? '' : ', 0 or more'}.`);
}

function range(name: string, given: ParticleRange, least?: number): Range {
  const [one, other] = (typeof given === 'number' ? [given, given] : given).map((end) => checked(name, end, least));
  return [Math.min(one, other), Math.max(one, other)];
}
