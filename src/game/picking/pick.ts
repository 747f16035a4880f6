import { refuseArguments } from '../../math/arguments.js';
import type { XY } from '../../math/vector2.js';
import { hitTest, type Hit } from '../../scene/hit-test.js';
import { environmentOf } from '../../text/text-context.js';
import { readSize } from '../config.js';
import type { Context } from '../context.js';

/** The part of a context that picking reads. A game's, a scene's or a subsystem's will do. */
export type PickContext = Pick<Context, 'viewport' | 'bounds' | 'rawFlags' | 'input' | 'time'>;

/**
 * Every tagged node under a point of the picture that the player is looking at, which is the last frame's. The topmost
 * comes first, and a node before the groups that hold it. `point` is in game pixels, as a pointer's position is.
 */
export function pickAll<Tag = unknown>(context: PickContext, point: XY): Hit<Tag>[] {
  if (!context?.bounds || typeof point?.x !== 'number') {
    refuseArguments('pick(context, point)', "the game's context and a Point, such as event.position");
  }
  const { shown, viewport, rawFlags } = context as Context;
  if (!shown?.scene) return [];
  const { magnification } = readSize(shown.config, rawFlags.all);
  return hitTest(shown.scene.layers, point, { viewport, magnification }, environmentOf(context)) as Hit<Tag>[];
}

/** The topmost tagged node under a point, or the topmost whose tag `accepts` passes. Nodes with no tag hide nothing. */
export const pick = <Tag = unknown>(
  context: PickContext,
  point: XY,
  accepts: (tag: Tag) => boolean = () => true,
): Hit<Tag> | undefined => pickAll<Tag>(context, point).find(({ tag }) => accepts(tag));
