import { gameError } from '../../core/error.js';
import type { AnyEvent } from '../../core/event.js';
import { command } from '../../core/host.js';
import type { Context } from '../context.js';
import type { Draft, Part } from '../part.js';
import type { SceneCommand } from './scene-event.js';

/** Which scene is running, and since when. Kept in the draft's `parts.scene`. */
export interface CurrentScene {
  readonly name: string;
  readonly since: number;
}

export const currentScene = (draft: Pick<Draft, 'parts'>) => draft.parts.scene as CurrentScene;

/** The part that hands each frame to the running scene, and changes scene between frames. */
export function direct(scenes: readonly { name: string; parts: readonly Part[] }[], initial = scenes[0].name): Part {
  const names = scenes.map((scene) => scene.name);
  const refuse = (problem: string) => gameError('bad-scene', `${problem}. The scenes are: ${names.join(', ')}.`);

  function known(name: string): string {
    if (names.includes(name)) return name;
    throw refuse(`no scene is named "${name}"`);
  }

  const twice = names.find((name, index) => names.indexOf(name) !== index);
  if (twice !== undefined) throw refuse(`two scenes are named "${twice}"`);
  known(initial);

  const running = (draft: Draft) => scenes[names.indexOf(currentScene(draft).name)].parts;

  function obey(order: SceneCommand, context: Context, draft: Draft): AnyEvent[] {
    const from = currentScene(draft).name;
    const to = known(order.choose(names, names.indexOf(from)));
    if (to === from) return [];
    const at = context.time.running;
    draft.parts.scene = { name: to, since: at };
    const change = { type: 'SceneChange', from, to, at };
    return [change, command({ type: 'AnnounceScene', from, to }, (host) => host.notify('game-scene', { from, to }))];
  }

  return {
    start(context, draft) {
      draft.parts.scene = { name: initial, since: 0 };
      for (const scene of scenes) for (const part of scene.parts) part.start?.(context, draft);
    },
    updateModel: (context, draft, event) => running(draft).forEach((part) => part.updateModel?.(context, draft, event)),
    afterModel: (context, draft, event) => running(draft).forEach((part) => part.afterModel?.(context, draft, event)),
    present: (context, draft) => running(draft).map((part) => part.present(context, draft)),
    endFrame(context, draft) {
      draft.emitted = draft.emitted.flatMap((event) =>
        event.type === 'ChangeScene' && 'choose' in event ? obey(event as SceneCommand, context, draft) : event,
      );
    },
  };
}
