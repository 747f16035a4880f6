import { Surroundings, type UIFrame, type UIOptions } from '../../ui/context.js';
import { Cursor } from '../cursor.js';
import { mirror } from './mirror.js';

export type UIContext<Reference = unknown> = Surroundings<Reference>;

/** Makes what a component's `update` and `present` take. `reference` is the data that its functions read. */
export const UIContext = <Reference = undefined>(
  context: UIFrame,
  reference?: Reference,
  options: UIOptions = {},
): UIContext<NoInfer<Reference>> =>
  new Surroundings(context, reference as Reference, options, { mirror, hand: Cursor('pointer') });
