import type { GlobalEvent } from '../core/event.js';
import type { Context } from '../game/context.js';
import type { GameDefinition } from '../game/definition.js';
import { rawFlags } from '../game/flags/raw-flags.js';
import { readFlags } from '../game/flags/read-flags.js';
import { safeArea } from '../game/safe-area.js';
import { Rectangle } from '../math/rectangle.js';
import type { PageState, RunReport } from './verification.js';

const CHANGE = /^(FlagsChanged|ViewportResize|ReducedMotionChange|SafeAreaChange)$/;
const ANSWER = /^(Http|Socket|Portal)/;

type List<Key extends keyof RunReport> = RunReport[Key] extends readonly (infer Item)[] ? Item[] : never;

function pageStateOf(context: Context): PageState {
  const { flags, rawFlags, viewport, reducedMotion } = context;
  const { x, y, width, height } = safeArea(context);
  const flagValues = flags as PageState['flagValues'];
  const texts = [...Object.keys(rawFlags.all), ...Object.keys(flagValues)].map((name) => [name, rawFlags.get(name)]);
  return {
    flagValues,
    flags: Object.fromEntries(texts.filter(([, text]) => text !== undefined)),
    viewport: { width: viewport.width, height: viewport.height },
    safeArea: { x, y, width, height },
    reducedMotion,
  };
}

/** A frame's context shows only its last change, while the game sees the event of each. */
function after(context: Context, event: GlobalEvent, game: GameDefinition): Context {
  if (event.type === 'ViewportResize') return { ...context, viewport: Rectangle(0, 0, event.width, event.height) };
  if (event.type === 'SafeAreaChange') return { ...context, insets: event };
  if (event.type !== 'FlagsChanged') return context;
  return { ...context, flags: readFlags(event.flags, game.flags), rawFlags: rawFlags(event.flags) };
}

/**
 * The same game, noting what it is given. It watches from the game's own functions, so it reports what the game saw,
 * and does so for a game of any release.
 */
export function observeRun(game: GameDefinition): { definition: GameDefinition; report(): RunReport } {
  const changes: List<'changes'> = [];
  const saves: List<'saves'> = [];
  const hostMessages: List<'hostMessages'> = [];
  const answers: List<'answers'> = [];
  let launch: PageState;
  let [shortest, longest, frames] = [Infinity, 0, 0];

  function note(context: Context, event: GlobalEvent) {
    const { running: time, delta } = context.time;
    if (event.type === 'FrameTick') {
      if (frames++ > 0 || delta > 0) [shortest, longest] = [Math.min(shortest, delta), Math.max(longest, delta)];
    } else if (event.type === 'HostMessage') {
      hostMessages.push({ name: event.name, data: event.data, time });
    } else if (event.type === 'StoreLoaded') {
      // A forged file may give a value and say that none was found.
      if (event.found || event.value !== undefined) saves.push({ key: event.key, value: event.value, time });
    } else if (event.type === 'StoreListed') {
      for (const key of event.keys) saves.push({ key, value: undefined, time });
    } else if (ANSWER.test(event.type)) {
      answers.push({ event, time });
    } else if (CHANGE.test(event.type)) {
      changes.push({ ...pageStateOf(after(context, event, game)), time });
    }
  }

  return {
    definition: {
      ...game,
      initialModel(context) {
        launch = pageStateOf(context as Context);
        return game.initialModel?.(context);
      },
      updateModel(context, model, event) {
        note(context as Context, event as GlobalEvent);
        return game.updateModel ? game.updateModel(context, model, event) : model;
      },
    },
    report() {
      const frameTimes = { shortest: Math.min(shortest, longest), longest };
      return { ...launch, changes, saves, hostMessages, answers, frameTimes };
    },
  };
}
