import type { EventMaker } from '../core/event.js';
import { unwrap, type OrOutcome, type Updated } from '../core/outcome.js';
import type { Presentable } from '../scene/fragment.js';
import { returned } from './boot.js';
import type { Context } from './context.js';
import type { EventOf } from './definition.js';
import type { FrameDraft, EventFilter, Participant } from './participant.js';

/** What a subsystem's functions are given: the game's context, and its view of the model. */
export interface SubSystemContext<Reference = undefined> extends Context {
  /** What the subsystem's `reference` picked from the game's model. */
  readonly reference: Reference;
}

/** The parts of a subsystem. */
export interface SubSystemDefinition<GameModel, Reference, Model, Events extends readonly EventMaker[]> {
  /** Unique among the subsystems of the game, or of its scene. */
  readonly name: string;
  /** The `defineEvent` constructors of the custom events that it handles. */
  readonly events?: Events;
  readonly eventFilter?: EventFilter;
  /** Picks what the subsystem may read of the game's model. It can never write to it. */
  readonly reference?: (model: GameModel) => Reference;
  readonly initialModel: (context: SubSystemContext<Reference>) => OrOutcome<Model>;
  /** Runs for each event once the game's model has seen them all. */
  readonly update: (context: SubSystemContext<Reference>, model: Model, event: EventOf<Events>) => Updated<Model>;
  readonly present?: (context: SubSystemContext<Reference>, model: Model) => OrOutcome<Presentable>;
}

/** A small game within the game, with a model of its own. It talks to the rest only through events. */
export interface SubSystem<GameModel = unknown> {
  readonly name: string;
  /** Picks what the subsystem reads of the game's model. */
  readonly reference: (model: GameModel) => unknown;
  /** @internal `scene` keeps apart the models of one subsystem in several scenes. */
  part(scene?: string): Participant;
}

/** Makes a subsystem, for the `subSystems` of a game or a scene. */
/* @__NO_SIDE_EFFECTS__ */
export function SubSystem<Model, GameModel = unknown, Reference = undefined, Events extends readonly EventMaker[] = []>(
  definition: SubSystemDefinition<GameModel, Reference, Model, Events>,
): NoInfer<SubSystem<GameModel>> {
  const { name, eventFilter, reference = () => undefined as Reference } = definition;
  const contextFor = (context: Context, draft: FrameDraft) => ({
    ...context,
    reference: reference(draft.model as GameModel),
  });

  function part(scene?: string): Participant {
    const key = `${scene === undefined ? '' : `scene ${scene}`}/${name}`;
    const where = scene === undefined ? '' : ` in the scene "${scene}"`;
    const title = `update of the subsystem "${name}"${where}`;
    const optional = `optional ${key}`;
    return {
      start(context, draft) {
        if (key in draft.parts)
          throw new Error(`two subsystems are named "${name}"${where}. Give each a name of its own.`);
        draft.parts[key] = unwrap(definition.initialModel(contextFor(context, draft)), draft.emitted);
        // A model that starts as undefined may go back to it.
        if (draft.parts[key] === undefined) draft.parts[optional] = true;
      },
      afterModel(context, draft, event) {
        if (eventFilter && !eventFilter(event)) return;
        const model = draft.parts[key] as Model;
        const next = unwrap(definition.update(contextFor(context, draft), model, event), draft.emitted);
        draft.parts[key] = draft.parts[optional] ? next : returned(title, model, next, event);
      },
      present: (context, draft) =>
        unwrap(definition.present?.(contextFor(context, draft), draft.parts[key] as Model), draft.emitted),
    };
  }
  return { name, reference, part };
}
