// Mouse, finger and pen: tap a card to play it, or drag it.
import { Outcome, pick, type Context, type Drag, type GlobalEvent } from 'game-canvas';
import { isPlaying, makeMove, moveOnto, tap } from './actions.js';
import type { Model } from './model.js';
import { tableOf } from './round.js';
import { STOCK, canLift, isLegal, type Spot, type Table } from './rules.js';

const fits = (table: Table, spot: Spot, { pile }: Spot) => isLegal(table, moveOnto(table, spot, pile));

/** The pile that would take a dragged card: the one under the pointer, or else under the card's middle. */
export const targetOf = (context: Context, table: Table, drag: Drag<Spot>): Spot | undefined =>
  drag.target ?? pick<Spot>(context, drag.position, (target) => fits(table, drag.tag, target))?.tag;

export function usePointer(context: Context, before: Model, event: GlobalEvent): Outcome<Model> {
  const table = tableOf(before.round);
  const gestures = before.gestures.update(context, event, {
    canDrag: (spot) => isPlaying(before) && canLift(table, spot),
    canDrop: (spot, target) => fits(table, spot, target),
  });
  const { gesture } = gestures;
  if (!gesture || !isPlaying(before))
    return Outcome.of(gestures === before.gestures ? before : { ...before, gestures });

  const model = { ...before, gestures, cursor: undefined, held: undefined, hint: undefined };
  if (gesture.type === 'Drop') {
    const target = targetOf(context, table, gesture);
    if (target) return makeMove(context, model, moveOnto(table, gesture.tag, target.pile));
  }
  // The first half of a double click has played the card, and the second must not play the one beneath.
  if (gesture.type === 'Click' && gesture.tag && (gesture.count !== 2 || gesture.tag.pile === STOCK)) {
    return tap(context, model, gesture.tag);
  }
  return Outcome.of(model);
}
