import { gameError } from '../../core/error.js';
import type { AnyEvent, GlobalEvent } from '../../core/event.js';
import { command } from '../../core/host.js';
import { Dice } from '../../math/dice.js';
import { boundsOf } from '../../scene/bounds.js';
import { toFragment, type Presentable } from '../../scene/fragment.js';
import type { SceneNode } from '../../scene/node.js';
import { environmentOf } from '../../text/text-context.js';
import type { Context } from '../context.js';
import type { FrameDraft, Participant } from '../participant.js';
import { countTicks, tickContexts } from './fixed-tick.js';
import type { SceneCommand } from './scene-event.js';
import { advance, cover, coveredBy, currentScene, enter, settled, type Visit } from './stack.js';
import { drawnAt, inert } from './still.js';
import { withTransition } from './transition.js';

export { currentScene };

/** The members of a scene that the director uses to run it, without its model types. */
export interface Directed {
  readonly name: string;
  /** @internal */
  readonly parts: readonly Participant[];
  /** @internal */
  readonly timeScale: (gameModel: unknown) => number;
  /** @internal */
  readonly tickRate: number | undefined;
}

const isOrder = (event: AnyEvent): event is SceneCommand => event.type === 'ChangeScene' && 'choose' in event;

/** The context as a scene sees it: on the scene's own clock. */
const within = ({ time, since, ticks }: Visit, context: Context, now = time) => ({
  ...context,
  time: now,
  sceneTime: now.running - since,
  tickFraction: ticks?.fraction ?? 1,
  // A sprite is measured in the frame that is drawn.
  bounds: (node: SceneNode) => boundsOf(node, { ...environmentOf(context), time: time.running }),
});

/** The part that hands each frame to the running scene, and changes scene between frames. */
export function direct(scenes: readonly Directed[], initial = scenes[0].name): Participant {
  const names = scenes.map((scene) => scene.name);
  const refuse = (problem: string) => gameError('bad-scene', `${problem}. The scenes are: ${names.join(', ')}.`);

  function known(name: string): string {
    if (names.includes(name)) return name;
    throw refuse(`no scene is named "${name}"`);
  }

  const twice = names.find((name, index) => names.indexOf(name) !== index);
  if (twice !== undefined) throw refuse(`two scenes are named "${twice}"`);
  known(initial);

  const sceneOf = ({ name }: Visit) => scenes[names.indexOf(name)];

  function tell(phase: 'updateModel' | 'afterModel', context: Context, draft: FrameDraft, event: GlobalEvent): void {
    const run = (visit: Visit, own: Context) =>
      sceneOf(visit).parts.forEach((part) => part[phase]?.(own, draft, event));
    const top = currentScene(draft);
    for (const visit of coveredBy(top)) if (visit.owed.includes(event)) run(visit, within(visit, context));
    const own = within(top, context);
    if (top.ticks && phase === 'updateModel' && event.type === 'FrameTick') {
      for (const tick of tickContexts(own, top.ticks)) run(top, within(top, tick, tick.time));
    } else run(top, own);
  }

  const show = (visit: Visit, context: Context, draft: FrameDraft): Presentable =>
    sceneOf(visit).parts.map((part) => part.present(within(visit, context), draft));

  function destination({ move, choose }: SceneCommand, top: Visit, context: Context, draft: FrameDraft): Visit {
    if (move === 'pop') return top.below ?? top;
    const name = known(choose(names, names.indexOf(top.name)));
    if (name === top.name) return top;
    if (move === 'jump') return enter(name, context.time.running);
    if (coveredBy(top).some((visit) => visit.name === name)) {
      throw gameError(
        'bad-scene',
        `the scene "${name}" cannot be pushed: it lies beneath "${top.name}". Pop back to it.`,
      );
    }
    return enter(name, context.time.running, cover(top, context.input, draft.emitted));
  }

  return {
    start(context, draft) {
      draft.parts.scene = enter(initial, 0);
      for (const scene of scenes) for (const part of scene.parts) part.start?.(context, draft);
    },
    beginFrame({ time, input }, draft) {
      const { timeScale, tickRate } = sceneOf(currentScene(draft));
      const top = advance(currentScene(draft), time, timeScale(draft.model));
      draft.parts.scene = { ...top, ticks: tickRate && countTicks(top.ticks, tickRate, top.time.delta, input) };
    },
    updateModel: (context, draft, event) => tell('updateModel', context, draft, event),
    afterModel: (context, draft, event) => tell('afterModel', context, draft, event),
    present(context, draft) {
      const top = currentScene(draft);
      // A covered scene gets the same input and dice in every frame, and what it emits is dropped.
      const stills = coveredBy(top).map((visit) => {
        const still = show(
          visit,
          { ...context, input: visit.input, dice: Dice.fromSeed(0) },
          { ...draft, emitted: [] },
        );
        return drawnAt(visit.time.running, toFragment(still), inert);
      });
      const live = show(top, context, draft);
      return [stills, top.hasOwnTime ? drawnAt(top.time.running, toFragment(live)) : live];
    },
    endFrame(context, draft, end) {
      draft.parts.scene = settled(currentScene(draft));
      draft.emitted = draft.emitted.flatMap((event): AnyEvent | AnyEvent[] => {
        if (!isOrder(event)) return event;
        const top = currentScene(draft);
        const next = destination(event, top, context, draft);
        if (next === top) return [];
        draft.parts.scene = next;
        draft.parts.transition = event.transition?.begin(context, end) ?? draft.parts.transition;
        const [from, to] = [top.name, next.name];
        const change = { type: 'SceneChange', from, to, at: context.time.running };
        return [
          change,
          command({ type: 'AnnounceScene', from, to }, (host) => host.notify('game-scene', { from, to })),
        ];
      });
      return withTransition(context, draft, end.scene);
    },
  };
}
