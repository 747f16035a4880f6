export const SIDES = [4, 6, 8, 10, 12, 20] as const;
export type Sides = (typeof SIDES)[number];
export const MOST_DICE = 30;

export interface Roll {
  /** `sign` is -1 for a die that is taken off the total. */
  readonly dice: readonly { readonly sides: Sides; readonly sign: number }[];
  readonly modifier: number;
}

/** Reads a roll such as `2d6+1d20-3`. */
export function parseRoll(text: string): Roll | undefined {
  const dice = [];
  let modifier = 0;
  for (const term of text.trim().split(/\s*(?=[+-])/)) {
    const [, minus, digits, faces] = /^(?:\+|(-))?\s*(\d{0,6})(?:d(\d+))?$/i.exec(term) ?? [];
    const sign = minus ? -1 : 1;
    const count = Number(digits || 1);
    const sides = SIDES.find((known) => known === Number(faces));
    if (digits && !faces) modifier += sign * count;
    else if (!sides || dice.length + count > MOST_DICE) return undefined;
    else dice.push(...Array.from({ length: count }, () => ({ sides, sign })));
  }
  return dice.length > 0 ? { dice, modifier } : undefined;
}
