// The members of `World`. As a module and not an object, they let a bundler drop the one that a game does not call.
import type { SerialisedWorld } from '../shared/save.js';
import type { World } from './index.js';
import { deserialise as readState } from './serialise.js';
import { emptyState } from './settings.js';
import type { WorldSettings } from './state.js';
import { WorldClass } from './world.js';

/** A world with no bodies and no gravity. */
export const empty = <Tag = string>(settings: Partial<WorldSettings> = {}): World<Tag> =>
  new WorldClass(emptyState<Tag>(settings));

/** The world that `serialise` saved. */
export const deserialise = <Tag = string>(data: SerialisedWorld): World<Tag> => new WorldClass(readState<Tag>(data));
