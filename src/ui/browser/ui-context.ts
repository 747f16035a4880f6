import { UIContext as UIContextClass, type UIFrame, type UIOptions } from '../context.js';
import { Cursor } from '../../platform/cursor.js';
import { mirror } from './mirror.js';

export type UIContext<Reference = unknown> = UIContextClass<Reference>;

/** Makes what a component's `update` and `present` take. `reference` is the data that its functions read. */
export const UIContext = <Reference = undefined>(
  context: UIFrame,
  reference?: Reference,
  options: UIOptions = {},
): UIContext<NoInfer<Reference>> =>
  new UIContextClass(context, reference as Reference, options, { mirror, hand: Cursor('pointer') });
