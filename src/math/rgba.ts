import { isNotNumeric, refuseArguments } from './arguments.js';

/** A colour with straight (not premultiplied) alpha. Each part runs from 0 to 1. */
class RGBAClass {
  constructor(
    readonly r: number,
    readonly g: number,
    readonly b: number,
    readonly a: number,
  ) {}

  withAlpha(a: number): RGBA {
    return new RGBAClass(this.r, this.g, this.b, a);
  }

  /** This colour at `amount` 0, and `other` at 1. */
  mix(other: RGBA, amount = 0.5): RGBA {
    const part = (name: 'r' | 'g' | 'b' | 'a') => this[name] + (other[name] - this[name]) * amount;
    return new RGBAClass(part('r'), part('g'), part('b'), part('a'));
  }
}

export type RGBA = RGBAClass;

const rgba = (r: number, g: number, b: number, a = 1): RGBA =>
  isNotNumeric(r) ? refuseArguments('RGBA(r, g, b, a)', 'numbers, or use RGBA.fromHex') : new RGBAClass(r, g, b, a);

/** Reads `#rgb`, `#rgba`, `#rrggbb` or `#rrggbbaa`. The `#` may be left out. */
function fromHex(hex: string): RGBA {
  const digits = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(hex)?.[1];
  if (!digits) throw new Error(`"${hex}" is not a hex colour. Use a value such as "#ff8800".`);
  const pairs = (digits.length < 6 ? digits.replace(/./g, '$&$&') : digits).match(/../g)!;
  const [r, g, b, a] = pairs.map((pair) => parseInt(pair, 16) / 255);
  return rgba(r, g, b, a);
}

/** Makes a colour from parts between 0 and 1. */
export const RGBA = /* @__PURE__ */ (() =>
  Object.assign(rgba, {
    fromHex,
    Zero: rgba(0, 0, 0, 0),
    Black: rgba(0, 0, 0),
    White: rgba(1, 1, 1),
    Red: rgba(1, 0, 0),
    Green: rgba(0, 1, 0),
    Blue: rgba(0, 0, 1),
    Yellow: rgba(1, 1, 0),
    Cyan: rgba(0, 1, 1),
    Magenta: rgba(1, 0, 1),
  }))();
