/** From 0 to 51: the ace to the king of each suit in turn. */
export type Card = number;

export const SUITS = ['spades', 'hearts', 'clubs', 'diamonds'] as const;
export const [ACE, JACK, QUEEN, KING] = [1, 11, 12, 13];

export const DECK: readonly Card[] = [...Array(52).keys()];

export const suitOf = (card: Card): number => Math.floor(card / 13);
export const rankOf = (card: Card): number => (card % 13) + 1;
export const isRed = (card: Card): boolean => suitOf(card) % 2 === 1;

const NAMED_RANKS: Record<number, string> = { [ACE]: 'Ace', [JACK]: 'Jack', [QUEEN]: 'Queen', [KING]: 'King' };

/** What is printed in the corner. */
export const indexOf = (card: Card): string => NAMED_RANKS[rankOf(card)]?.[0] ?? `${rankOf(card)}`;

export const nameOf = (card: Card): string => `${NAMED_RANKS[rankOf(card)] ?? rankOf(card)} of ${SUITS[suitOf(card)]}`;
