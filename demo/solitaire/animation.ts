// Each card has one tween, which is aimed in every frame at wherever the card belongs.
import { Point, TAU, Tween, type Context } from 'game-canvas';
import { DECK, KING, rankOf, suitOf, type Card } from './cards.js';
import { CARD, placeOf, type Layout } from './layout.js';
import { COLUMNS, PILES, STOCK, isWon, type Spot, type Table } from './rules.js';

/** `face` runs from 0, for the back, to 1. */
export type Pose = Readonly<Record<'x' | 'y' | 'face' | 'angle', number>>;

/** By card. */
export type Flights = readonly Tween<Pose>[];

const MOVE_SECONDS = 0.28;
const DEAL_INTERVAL = 0.035;

export const spotsOf = ({ piles }: Table): (Spot & { readonly card: Card })[] =>
  PILES.flatMap((pile) => piles[pile].map((card, index) => ({ card, pile, index })));

function poseAt(layout: Layout, table: Table, spot: Spot): Pose {
  const { x, y } = placeOf(layout, table, spot);
  return { x, y, face: spot.index < table.hidden[spot.pile] ? 0 : 1, angle: 0 };
}

/** A won game's cards make a wreath around the screen. */
function poseInWreath({ viewport }: Context, { scale }: Layout, card: Card): Pose {
  const angle = TAU * (card / DECK.length - 0.5);
  const margin = 0.6 * CARD.height * scale;
  const radii = Point(viewport.width / 2 - margin, viewport.height / 2 - margin);
  const { x, y } = Point(0, -1).rotateBy(angle).scaleBy(radii.x, radii.y).add(viewport.center);
  return { x, y, face: 1, angle };
}

/** Starts every card on the stock, and sends them out row by row. */
export function dealOut({ reducedMotion }: Context, layout: Layout, table: Table): Flights {
  const stock = poseAt(layout, { ...table, hidden: [1] }, { pile: STOCK, index: 0 });
  const flights: Tween<Pose>[] = [];
  const order = spotsOf(table).sort((a, b) => a.index - b.index || a.pile - b.pile);
  let dealt = 0;
  for (const spot of order) {
    const pose = poseAt(layout, table, spot);
    const delay = COLUMNS.includes(spot.pile) ? DEAL_INTERVAL * dealt++ : 0;
    flights[spot.card] = reducedMotion ? Tween.at(pose) : Tween.of(stock, pose, { delay, duration: 0.35 });
  }
  return flights;
}

/** Some cards that are away from their places, in the player's hand. */
export interface Lift extends Spot {
  readonly offset: Point;
  /** Whether they keep up with a pointer, and so do not ease. */
  readonly isDragged: boolean;
}

export const isLifted = (lift: Spot | undefined, spot: Spot): boolean =>
  lift?.pile === spot.pile && spot.index >= lift.index;

export function fly(context: Context, layout: Layout, table: Table, flights: Flights, lift?: Lift): Flights {
  const pace = context.reducedMotion ? 0 : 1;
  const next = [...flights];
  for (const spot of spotsOf(table)) {
    const { card } = spot;
    let pose = poseAt(layout, table, spot);
    let options = { duration: MOVE_SECONDS * pace, delay: 0 };
    if (lift && isLifted(lift, spot)) {
      pose = { ...pose, x: pose.x + lift.offset.x, y: pose.y + lift.offset.y };
      if (lift.isDragged) options = { duration: 0, delay: 0 };
    } else if (isWon(table) && (flights[card].isDone || flights[card].duration > MOVE_SECONDS)) {
      pose = poseInWreath(context, layout, card);
      options = { duration: 0.9 * pace, delay: (0.3 + (KING - rankOf(card)) * 0.1 + suitOf(card) * 0.025) * pace };
    }
    next[card] = Tween.update(Tween.to(flights[card], pose, options), context.time.delta);
  }
  return next.every((flight, card) => flight === flights[card]) ? flights : next;
}
