// Klondike, with nothing of how it is shown or played.
import { Dice } from 'game-canvas';
import { DECK, KING, isRed, rankOf, suitOf, type Card } from './cards.js';

// The thirteen piles, by number.
export const STOCK = 0;
export const WASTE = 1;
export const FOUNDATIONS = [2, 3, 4, 5];
export const COLUMNS = [6, 7, 8, 9, 10, 11, 12];
export const PILES = [STOCK, WASTE, ...FOUNDATIONS, ...COLUMNS];

export type DrawCount = 1 | 3;

export interface Table {
  /** Each from the bottom up. */
  readonly piles: readonly (readonly Card[])[];
  /** For each pile, how many of its cards lie face down. */
  readonly hidden: readonly number[];
  readonly drawCount: DrawCount;
}

/** A card's place. In an empty pile, the place that a card would take. */
export interface Spot {
  readonly pile: number;
  readonly index: number;
}

/** Takes the card at a spot, with all that lie on it, to another pile. */
export interface Move extends Spot {
  readonly to: number;
}

/** Turns cards from the stock, or turns the waste over if the stock is empty. */
export const DRAW: Move = { pile: STOCK, index: 0, to: WASTE };

export const isColumn = (pile: number): boolean => COLUMNS.includes(pile);
export const isFoundation = (pile: number): boolean => FOUNDATIONS.includes(pile);
export const foundationFor = (card: Card): number => FOUNDATIONS[suitOf(card)];
export const cardAt = ({ piles }: Table, { pile, index }: Spot): Card | undefined => piles[pile]?.[index];
export const topOf = ({ piles }: Table, pile: number): Spot => ({ pile, index: Math.max(0, piles[pile].length - 1) });
export const isWon = ({ piles }: Table): boolean => FOUNDATIONS.every((pile) => piles[pile].length === KING);

export function deal(seed: number, drawCount: DrawCount): Table {
  const deck = Dice.fromSeed(seed).shuffle(DECK);
  const columns = COLUMNS.map((_, index) => deck.splice(0, index + 1));
  const hidden = [deck.length, 0, 0, 0, 0, 0, ...columns.map(({ length }) => length - 1)];
  return { piles: [deck, [], [], [], [], [], ...columns], hidden, drawCount };
}

export function canLift(table: Table, spot: Spot): boolean {
  if (cardAt(table, spot) === undefined || spot.index < table.hidden[spot.pile]) return false;
  return isColumn(spot.pile) || spot.index === topOf(table, spot.pile).index;
}

export function isLegal(table: Table, move: Move): boolean {
  const { piles } = table;
  if (move.pile === STOCK) return piles[STOCK].length + piles[WASTE].length > 0;
  if (!canLift(table, move) || move.to === move.pile) return false;
  const card = cardAt(table, move)!;
  if (move.to === foundationFor(card)) {
    return move.index === topOf(table, move.pile).index && rankOf(card) === piles[move.to].length + 1;
  }
  if (!isColumn(move.to)) return false;
  const top = piles[move.to].at(-1);
  return top === undefined ? rankOf(card) === KING : isRed(top) !== isRed(card) && rankOf(top) === rankOf(card) + 1;
}

/** The table after a legal move. A card that it uncovers in a column is turned up. */
export function play(table: Table, { pile, index, to }: Move): Table {
  const [piles, hidden] = [[...table.piles], [...table.hidden]];
  if (pile === STOCK) {
    const [stock, waste] = piles;
    piles[STOCK] = stock.length > 0 ? stock.slice(0, -table.drawCount) : [...waste].reverse();
    piles[WASTE] = stock.length > 0 ? [...waste, ...stock.slice(-table.drawCount).reverse()] : [];
    hidden[STOCK] = piles[STOCK].length;
  } else {
    piles[to] = [...piles[to], ...piles[pile].slice(index)];
    piles[pile] = piles[pile].slice(0, index);
    hidden[pile] = Math.min(hidden[pile], Math.max(0, index - 1));
  }
  return { ...table, piles, hidden };
}
