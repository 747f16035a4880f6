/** Items one by one, in arrays, or both. */
export type Several<Item> = readonly (Item | readonly Item[])[];

export const flat = <Item>(items: Several<Item>): Item[] => items.flat() as Item[];
