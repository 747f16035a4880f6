import {
  Music,
  Outcome,
  ParticleEffect,
  PlaySound,
  Scene,
  SceneEvent,
  SceneUpdateFragment,
  SendToHost,
  Signal,
  SpawnParticles,
  Store,
  type SceneContext,
} from 'game-canvas';
import { sounds } from '../assets.js';
import { DIRECTIONS, steering, swipeDirection } from '../controls.js';
import type { Flags, Model } from '../model.js';
import { advance, newRound, steer, type Round } from '../round.js';
import { centerOf, colors, field, scores } from '../view.js';

const pieces = { shape: 'square', drag: 3, size: Signal.Lerp(3, 0, 1) } as const;
const crumbs = ParticleEffect({ ...pieces, count: 14, speed: [30, 70], color: [colors.apple, colors.gold] });
const scales = ParticleEffect({ ...pieces, count: 40, speed: [30, 140], color: [colors.head, colors.tail] });

export const startRound = (model: Model): Outcome<Model> =>
  Outcome.of({ ...model, round: newRound, swipeFrom: undefined }).addGlobalEvents(
    SceneEvent.JumpTo('play'),
    PlaySound(sounds.start),
    SendToHost('score', 0),
  );

export const play = Scene({
  name: 'play',
  updateModel({ input, time, flags, dice }: SceneContext<Flags>, model: Model, event) {
    const key = steering.actionOf(event, input);
    if (key) return { ...model, round: steer(model.round, DIRECTIONS[key]) };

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
        return react(model, advance(model.round, time.delta * flags.speed, dice));
      default:
        return model;
    }
  },
  present: ({ sceneTime }, model) =>
    SceneUpdateFragment(field(model.round, sceneTime), scores(model)).addAudio(Music(sounds.music, { volume: 0.5 })),
});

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
    .map((ended) => ({ ...ended, isRecord, best: Math.max(score, model.best) }))
    .addGlobalEvents(PlaySound(sounds.crash), SpawnParticles(scales, head), SendToHost('game-over', score))
    .addGlobalEvents(SceneEvent.Next, ...(isRecord ? [Store.Save('best', score)] : []));
}
