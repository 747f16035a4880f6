import { defineEvent } from '../../core/event.js';
import { scramble } from '../../math/dice.js';
import type { RGBA } from '../../math/rgba.js';
import type { XY } from '../../math/vector2.js';
import { Layer } from '../../scene/layer.js';
import { checkedScale } from '../time-scale.js';
import { SubSystem } from '../subsystem.js';
import { ParticleBurst } from './burst.js';
import type { ParticleEffect } from './effect.js';
import { lastsFor, type BurstOptions } from './flight.js';

/** Options of `SpawnParticles`, which apply to that burst alone. */
export interface SpawnOptions extends BurstOptions {
  /** Multiplies the effect's colours, so that one effect serves things of many colours. */
  readonly tint?: RGBA;
  /** The name of the subsystem that is to show it, if that is not `particles`. */
  readonly system?: string;
}

/** Asks the `Particles` subsystem for one burst of an effect. */
export const SpawnParticles = /* @__PURE__ */ defineEvent(
  'SpawnParticles',
  (effect: ParticleEffect, position: XY, options: SpawnOptions = {}) => ({ ...options, effect, position }),
);

/** Removes all that a `Particles` subsystem is showing. */
export const ClearParticles = /* @__PURE__ */ defineEvent('ClearParticles', (system?: string) => ({ system }));

/** Options of the `Particles` subsystem, such as its layer and particle limit. */
export interface ParticlesOptions<GameModel = unknown> {
  /** Identifies the subsystem when there are several. The default is `particles`. */
  readonly name?: string;
  /** The most particles at once. The oldest bursts make way for new ones. The default is 2,000. */
  readonly limit?: number;
  /** The key of a layer to draw in, to share its camera, blend and place in the order. The default is on top. */
  readonly layer?: string;
  /** Shows bursts even to a player who has asked for less motion. Set it if they carry meaning. */
  readonly essential?: boolean;
  /** How fast the particles age: 0 holds them still. Those of a scene already follow the scene's clock. */
  readonly timeScale?: (model: GameModel) => number;
}

interface Burst extends SpawnOptions {
  readonly effect: ParticleEffect;
  readonly position: XY;
  readonly age: number;
}

interface Model {
  /** Oldest first. */
  readonly bursts: readonly Burst[];
  /** Seeds the next burst. Rolling the game's dice instead would let decoration change what else they roll. */
  readonly spawned: number;
}

const DEFAULT_NAME = 'particles';

/** The subsystem that shows what `SpawnParticles` asks for. List it in the `subSystems` of a game or a scene. */
/* @__NO_SIDE_EFFECTS__ */
export function Particles<GameModel = unknown>(
  options: ParticlesOptions<GameModel> = {},
): NoInfer<SubSystem<GameModel>> {
  const { name = DEFAULT_NAME, limit = 2000, layer, essential, timeScale = () => 1 } = options;
  if (!(limit >= 1)) throw new RangeError(`Particles: the limit is ${limit}. Use 1 or more.`);
  return SubSystem({
    name,
    events: [SpawnParticles, ClearParticles],
    reference: (model: GameModel) => model,
    initialModel: (): Model => ({ bursts: [], spawned: 0 }),
    update({ time, reducedMotion, reference }, model, event) {
      if (event.type === 'FrameTick') {
        const delta = time.delta * checkedScale(`the subsystem "${name}"`, timeScale(reference));
        return model.bursts.length && delta ? grow(model, delta) : model;
      }
      if (event.type !== 'SpawnParticles' && event.type !== 'ClearParticles') return model;
      if ((event.system ?? DEFAULT_NAME) !== name) return model;
      if (event.type === 'ClearParticles') return { ...model, bursts: [] };
      return reducedMotion && !essential ? model : add(model, { ...event, age: 0 }, Math.floor(limit));
    },
    present(_context, { bursts }) {
      const nodes = bursts.map((burst) => {
        const node = ParticleBurst(burst.effect, burst.age, burst).moveTo(burst.position);
        return burst.tint ? node.withTint(burst.tint) : node;
      });
      return layer ? Layer(nodes).withKey(layer) : nodes;
    },
  });
}

// Bursts age by each frame's delta, not by the clock, so those of a scene wait while another scene runs.
const grow = ({ bursts, spawned }: Model, delta: number): Model => ({
  bursts: bursts
    .map((burst) => ({ ...burst, age: burst.age + delta }))
    .filter(({ age, effect }) => age < lastsFor(effect)),
  spawned,
});

function add(model: Model, burst: Burst, limit: number): Model {
  const count = Math.min(burst.effect.count, limit);
  if (!count) return model;
  let room = limit - count;
  const firstKept = model.bursts.findLastIndex(({ effect }) => (room -= effect.count) < 0) + 1;
  const added = { ...burst, effect: { ...burst.effect, count }, seed: burst.seed ?? scramble(model.spawned) };
  return { bursts: [...model.bursts.slice(firstKept), added], spawned: model.spawned + 1 };
}
