import {
  Music,
  Outcome,
  ParticleEffect,
  PlaySound,
  Scene,
  SceneUpdateFragment,
  SendToHost,
  Signal,
  SpawnParticles,
  Store,
  type GlobalEvent,
  type OrOutcome,
  type SceneContext,
} from 'game-canvas';
import { sounds } from '../assets.js';
import { DIRECTIONS, controls, swipeDirection } from '../controls.js';
import { goTo, presentMenu, updateMenu } from '../menus.js';
import type { Flags, Model } from '../model.js';
import { advance, newRound, steer, type Round } from '../round.js';
import { centerOf, colors, field, scores } from '../view.js';

const pieces = { shape: 'square', drag: 3, size: Signal.Lerp(3, 0, 1) } as const;
const crumbs = ParticleEffect({ ...pieces, count: 14, speed: [30, 70], color: [colors.apple, colors.gold] });
const scales = ParticleEffect({ ...pieces, count: 40, speed: [30, 140], color: [colors.head, colors.tail] });

const PACES = { Slow: 0.7, Fair: 1, Fast: 1.5 };

export const startRound = (model: Model): Outcome<Model> =>
  goTo({ ...model, round: newRound }, 'play').addGlobalEvents(PlaySound(sounds.start), SendToHost('score', 0));

export const play = Scene({
  name: 'play',
  updateModel: (context: SceneContext<Flags>, model: Model, event) =>
    updateMenu(context, model, event).flatMap((next) =>
      Outcome.from(next.menu.tookEvent ? next : playOn(context, next, event)),
    ),
  present: (context, model) =>
    SceneUpdateFragment(field(model.round, context.sceneTime), scores(model), presentMenu(context, model)).addAudio(
      Music(sounds.music, { volume: model.options.music }),
    ),
});

function playOn({ input, time, flags, dice }: SceneContext<Flags>, model: Model, event: GlobalEvent): OrOutcome<Model> {
  const action = controls.actionOf(event, input);
  if (action === 'pause') return goTo(model, 'paused');
  if (action) return { ...model, round: steer(model.round, DIRECTIONS[action]) };

  switch (event.type) {
    case 'PointerDown':
      return { ...model, swipeFrom: event.position };
    case 'PointerMove': {
      const direction = model.swipeFrom && swipeDirection(model.swipeFrom, event.position);
      return direction ? { ...model, swipeFrom: event.position, round: steer(model.round, direction) } : model;
    }
    case 'PointerUp':
      return { ...model, swipeFrom: undefined };
    case 'FrameTick':
      return react(model, advance(model.round, time.delta * flags.speed * PACES[model.options.pace], dice));
    default:
      return model;
  }
}

/** Turns what happened in the round into sounds, particles and messages. */
function react(model: Model, round: Round): Outcome<Model> {
  const { score } = round;
  const head = centerOf(round.snake[0]);
  let outcome: Outcome<Model> = Outcome.of({ ...model, round });
  if (score > model.round.score) {
    const bite = PlaySound(sounds.eat, { rate: 1 + (score % 8) * 0.04 });
    outcome = outcome.addGlobalEvents(bite, SpawnParticles(crumbs, head), SendToHost('score', score));
  }
  if (!round.isOver) return outcome;

  const isRecord = score > model.best;
  return outcome
    .flatMap((ended) => goTo({ ...ended, isRecord, best: Math.max(score, model.best) }, 'game-over'))
    .addGlobalEvents(PlaySound(sounds.crash), SpawnParticles(scales, head), SendToHost('game-over', score))
    .addGlobalEvents(...(isRecord ? [Store.Save('best', score)] : []));
}
