import type { Asset } from '../core/asset.js';
import type { AnyEvent } from '../core/event.js';
import { unwrap } from '../core/outcome.js';
import { completeConfig, type GameConfig } from './config.js';
import type { GameDefinition } from './definition.js';
import { rawFlags, type FlagTexts } from './flags/raw-flags.js';
import { readFlags } from './flags/read-flags.js';
import type { Participant } from './participant.js';

/** A game after `boot`: all that stays the same for the rest of its run. */
export interface BootedGame {
  readonly definition: GameDefinition;
  readonly config: GameConfig;
  readonly assets: readonly Asset[];
  readonly bootData: unknown;
  readonly parts: readonly Participant[];
  readonly events: readonly AnyEvent[];
}

export function bootGame(definition: GameDefinition, flags: FlagTexts): BootedGame {
  const events: AnyEvent[] = [];
  const context = { flags: readFlags(flags, definition.flags), rawFlags: rawFlags(flags) };
  const result = unwrap(definition.boot?.(context) ?? {}, events);
  const scenes = result.scenes ?? definition.scenes ?? [];
  const subSystems = [...(definition.subSystems ?? []), ...(result.subSystems ?? [])];
  return {
    definition,
    config: completeConfig(definition.config, result.config),
    assets: [...(definition.assets ?? []), ...(result.assets ?? [])],
    bootData: result.bootData,
    parts: [
      ownPart(definition),
      // Scenes bring the code that runs them, so that a game without any does not carry it.
      ...(scenes[0] ? [scenes[0].direct(scenes, result.initialScene ?? definition.initialScene)] : []),
      ...subSystems.map((subSystem) => subSystem.part()),
    ],
    events,
  };
}

const ownPart = (game: GameDefinition): Participant => ({
  start(context, draft) {
    draft.model = unwrap(game.initialModel?.(context), draft.emitted);
    draft.viewModel = unwrap(game.initialViewModel?.(context, draft.model), draft.emitted);
  },
  updateModel(context, draft, event) {
    if (!game.updateModel) return;
    const next = unwrap(game.updateModel(context, draft.model, event), draft.emitted);
    draft.model = returned('updateModel', draft.model, next, event);
  },
  afterModel(context, draft, event) {
    if (!game.updateViewModel) return;
    const next = unwrap(game.updateViewModel(context, draft.model, draft.viewModel, event), draft.emitted);
    draft.viewModel = returned('updateViewModel', draft.viewModel, next, event);
  },
  present: (context, draft) => unwrap(game.present?.(context, draft.model, draft.viewModel), draft.emitted),
});

/** Catches a `switch` with no `default` where it happens, and not as a missing property one event later. */
export function returned<State>(update: string, before: State, after: State, event: AnyEvent): State {
  if (after === undefined && before && typeof before === 'object') {
    throw new Error(
      `${update} returned nothing for ${event.type}. Return the model if it does not change, or null for none.`,
    );
  }
  return after;
}
