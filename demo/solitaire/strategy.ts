// A simple player that never looks at a hidden card. It gives the hints, and vouches for each deal.
import { KING, rankOf } from './cards.js';
import { COLUMNS, DRAW, STOCK, WASTE, cardAt, deal, foundationFor, isFoundation, isLegal } from './rules.js';
import { isWon, play, topOf, type DrawCount, type Move, type Spot, type Table } from './rules.js';

function toFoundation(table: Table, spot: Spot): Move | undefined {
  const card = cardAt(table, spot);
  const move = card === undefined ? undefined : { ...spot, to: foundationFor(card) };
  return move && isLegal(table, move) ? move : undefined;
}

/** Looks to the right first, so that tapping a card again takes it to the next column that fits. */
const toColumn = (table: Table, spot: Spot): Move | undefined =>
  [...COLUMNS.filter((to) => to > spot.pile), ...COLUMNS]
    .map((to) => ({ ...spot, to }))
    .find((move) => isLegal(table, move));

/** What a tap on a card does. */
export function bestMoveFrom(table: Table, spot: Spot): Move | undefined {
  if (spot.pile === STOCK) return isLegal(table, DRAW) ? DRAW : undefined;
  return isFoundation(spot.pile) ? undefined : (toFoundation(table, spot) ?? toColumn(table, spot));
}

/** The moves that get somewhere, best first. None undoes another, so following them always comes to an end. */
function* progress(table: Table): Generator<Move | undefined> {
  const { piles, hidden } = table;
  const deepestFirst = [...COLUMNS].sort((a, b) => hidden[b] - hidden[a]);
  for (const pile of [...deepestFirst, WASTE]) yield toFoundation(table, topOf(table, pile));
  for (const pile of deepestFirst) {
    const isSettledKing = hidden[pile] === 0 && rankOf(piles[pile][0]) === KING;
    if (!isSettledKing) yield toColumn(table, { pile, index: hidden[pile] });
  }
  yield toColumn(table, topOf(table, WASTE));
  // Part of a run moves only to free the card beneath it for a foundation.
  for (const pile of deepestFirst) {
    for (let index = hidden[pile] + 1; index < piles[pile].length; index++) {
      const beneath = piles[pile][index - 1];
      if (piles[foundationFor(beneath)].length + 1 === rankOf(beneath)) yield toColumn(table, { pile, index });
    }
  }
}

/** Whether going through the stock, twice at most, turns up a card that can be played. */
function isWorthDrawing(table: Table): boolean {
  const cards = table.piles[STOCK].length + table.piles[WASTE].length;
  for (let draws = 0; draws < 2 * (cards / table.drawCount + 2) && cards > 0; draws++) {
    table = play(table, DRAW);
    if (bestMoveFrom(table, topOf(table, WASTE))) return true;
  }
  return false;
}

export function suggest(table: Table): Move | undefined {
  for (const move of progress(table)) if (move) return move;
  return isWorthDrawing(table) ? DRAW : undefined;
}

/** Whether all that is left is to carry the cards home, which the game then does by itself. */
export function isAsGoodAsWon({ piles, hidden, drawCount }: Table): boolean {
  const isStockOpen = drawCount === 1 || piles[STOCK].length + piles[WASTE].length <= 1;
  return isStockOpen && COLUMNS.every((pile) => hidden[pile] === 0);
}

export const finishingMove = (table: Table): Move =>
  [...COLUMNS, WASTE].map((pile) => toFoundation(table, topOf(table, pile))).find(Boolean) ?? DRAW;

function canWin(table: Table): boolean {
  for (let move; (move = suggest(table));) table = play(table, move);
  return isWon(table);
}

/** The first seed from this one on whose deal can be won. */
export function winnableSeed(seed: number, drawCount: DrawCount): number {
  while (!canWin(deal(seed, drawCount))) seed++;
  return seed;
}
