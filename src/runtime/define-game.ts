import type { EventMaker } from '../core/event.js';
import type { GameDefinition } from '../game/definition.js';
import { ENGINE, type Engine } from '../game/engine.js';
import type { FlagTypes } from '../game/flags/read-flags.js';
import { PROTOCOL, type Mountable } from './protocol.js';
import { Session } from './session.js';

/** An optional part of the runtime, such as gamepads or recording. A game carries only those that it lists. */
export interface GamePlugin {
  readonly name: string;
  /** @internal Runs for each launch, before `boot`. */
  attach(session: Session): void;
}

/** A game, ready to register, to give to an element or to run headless. */
export interface Game<Model = unknown, ViewModel = unknown> {
  readonly name: string;
  /** The flags that it declares. */
  readonly flags: FlagTypes;
  /** The version of the contract between a game and the element. */
  readonly protocol: number;
  /** Never set. It carries the game's types to headless tests. */
  readonly types?: { readonly model: Model; readonly viewModel: ViewModel };
  /** @internal */
  readonly definition: GameDefinition & { readonly plugins?: readonly GamePlugin[] };
  /** @internal */
  readonly engine: Engine;
  /** @internal */
  readonly mount: Mountable['mount'];
}

/** Makes a game from its parts. Only `name` is required, and every type is inferred. */
export function defineGame<
  Flags extends FlagTypes = Record<never, never>,
  BootData = undefined,
  StartupData = undefined,
  Model = undefined,
  ViewModel = undefined,
  Events extends readonly EventMaker[] = [],
>(
  parts: GameDefinition<Flags, BootData, StartupData, Model, ViewModel, Events> & {
    readonly plugins?: readonly GamePlugin[];
  },
): Game<Model, ViewModel> {
  const definition = parts as unknown as Game['definition'];
  if (!definition?.name) throw new TypeError("defineGame needs a name, as in defineGame({ name: 'pong' }).");
  return {
    name: definition.name,
    flags: definition.flags ?? {},
    protocol: PROTOCOL,
    definition,
    engine: ENGINE,
    mount(embedding) {
      const session = new Session(definition, embedding);
      for (const plugin of definition.plugins ?? []) plugin.attach(session);
      return session;
    },
  };
}
