import type { RGBA } from '../../math/rgba.js';
import type { Effect, Painter, PictureSource } from '../../scene/painter.js';
import type { Transform } from '../../scene/transform.js';

/** One character of a bitmap font: its crop of a page, and its place on a line. */
export interface FontChar {
  /** One code point. */
  readonly character: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** From the pen, at the top of the line, to the crop's top left. */
  readonly offsetX: number;
  readonly offsetY: number;
  /** How far the pen then moves. */
  readonly advance: number;
  /** Which of the font's images holds it. */
  readonly page: number;
}

/** Makes a character from its crop. Unless told otherwise it sits at the pen, which then moves by its width. */
/* @__NO_SIDE_EFFECTS__ */
export function FontChar(
  character: string,
  x: number,
  y: number,
  width: number,
  height: number,
  placing: Partial<Pick<FontChar, 'offsetX' | 'offsetY' | 'advance' | 'page'>> = {},
): FontChar {
  const { offsetX = 0, offsetY = 0, advance = width, page = 0 } = placing;
  if ([...character].length !== 1) {
    throw new Error(`FontChar("${character}") does not name one code point. Make a FontChar for each character.`);
  }
  return { character, x, y, width, height, offsetX, offsetY, advance, page };
}

/** @internal */
export type PaintChar = (painter: Painter, char: FontChar, x: number, y: number, color: RGBA) => void;

/** How a bitmap font's characters are chosen, spaced and drawn. */
export interface FontOptions {
  /** The character that is drawn for those the font lacks. The default is the first of "�", "☐" and "?" it has. */
  readonly fallback?: string;
  /** If false, a missing letter is drawn as the other case of it. True by default. */
  readonly caseSensitive?: boolean;
  /** The default reaches the bottom of the lowest character. */
  readonly lineHeight?: number;
  /** The size that the font was drawn at, from which `withFontSize` scales. The default is the line height. */
  readonly size?: number;
  /** Pixels to add between pairs of characters, such as `{ AV: -1 }`. */
  readonly kerning?: Readonly<Record<string, number>>;
  /** Pixels to add between all characters. */
  readonly letterSpacing?: number;
  /** @internal Turns a page's pixels into ink, where its alpha is not the shape. */
  readonly effect?: Effect;
  /** @internal Another way to draw the characters, if the font has a better one for this size on the screen. */
  readonly enlarge?: (page: PictureSource, scale: number, transform: Transform) => PaintChar | undefined;
  /** Blends neighbouring pixels when scaled or turned. The default keeps them sharp. */
  readonly smooth?: boolean;
}

const codeOf = (character: string) => character.codePointAt(0)!;
const blank = (advance: number) => FontChar(' ', 0, 0, 0, 0, { advance });

/** A bitmap font: images, and where each character is in them. */
class FontInfoClass {
  readonly lineHeight: number;
  readonly size: number;
  readonly #chars = new Map<number, FontChar>();
  /** By the first code point of a pair, then the second. */
  readonly #kerning = new Map<number, Map<number, number>>();
  readonly #fallback: FontChar;

  constructor(
    readonly pages: readonly PictureSource[],
    readonly chars: readonly FontChar[],
    readonly options: FontOptions,
  ) {
    let bottom = 0;
    for (const char of chars) {
      if (!pages[char.page]) throw new Error(`FontChar("${char.character}") is on page ${char.page}. Add that image.`);
      this.#chars.set(codeOf(char.character), char);
      bottom = Math.max(bottom, char.offsetY + char.height);
    }
    for (const [pair, amount] of Object.entries(options.kerning ?? {})) {
      const [first, second, extra] = [...pair].map(codeOf);
      if (second === undefined || extra) throw new Error(`The kerning pair "${pair}" must be two characters.`);
      this.#kerning.set(first, (this.#kerning.get(first) ?? new Map()).set(second, amount));
    }
    this.lineHeight = options.lineHeight ?? bottom;
    this.size = options.size ?? this.lineHeight;
    const fallback = [...(options.fallback ?? '\ufffd☐?')].find((character) => this.has(character));
    this.#fallback = fallback ? this.#chars.get(codeOf(fallback))! : blank(Math.ceil(this.size / 2));
  }

  has(character: string): boolean {
    return this.#chars.has(codeOf(character));
  }

  /** Adds characters, or replaces those that the font has. */
  addChars(...chars: readonly FontChar[]): FontInfo {
    return new FontInfoClass(this.pages, [...this.chars, ...chars], this.options);
  }

  withOptions(options: FontOptions): FontInfo {
    return new FontInfoClass(this.pages, this.chars, { ...this.options, ...options });
  }

  /** @internal What is drawn for a code point, or nothing if it takes no room. */
  charFor(code: number): FontChar | undefined {
    return this.#chars.get(code) ?? this.#substitute(String.fromCodePoint(code));
  }

  /** @internal */
  kerning(first: FontChar, second: FontChar): number {
    return (this.#kerning.size && this.#kerning.get(codeOf(first.character))?.get(codeOf(second.character))) || 0;
  }

  #substitute(character: string): FontChar | undefined {
    if (/\p{DI}/u.test(character)) return undefined;
    if (/\s/.test(character)) {
      const space = this.#chars.get(32) ?? this.#fallback;
      return blank(space.advance * (character === '\t' ? 4 : 1));
    }
    const cases = this.options.caseSensitive === false ? [character.toUpperCase(), character.toLowerCase()] : [];
    const other = cases.find((folded) => folded.length === character.length && this.has(folded));
    return other ? this.#chars.get(codeOf(other)) : this.#fallback;
  }
}

export type FontInfo = FontInfoClass;

/** An image whose characters sit in cells of one size. */
export interface FontGrid extends FontOptions {
  /** The characters of each row of cells, from the top left. */
  readonly rows: readonly string[];
  readonly cellWidth: number;
  readonly cellHeight: number;
  /** Pixels before the first row and column. */
  readonly margin?: number;
  /** Pixels between cells. */
  readonly gap?: number;
}

const fromChars = (
  pages: PictureSource | readonly PictureSource[],
  chars: readonly FontChar[] = [],
  options: FontOptions = {},
): FontInfo => new FontInfoClass([pages].flat(), chars, options);

/** Makes a font from an image whose characters sit in cells of one size. */
function fromGrid(image: PictureSource, grid: FontGrid): FontInfo {
  const { rows, cellWidth, cellHeight, margin = 0, gap = 0, ...options } = grid;
  const chars = rows.flatMap((characters, row) =>
    [...characters].map((character, column) =>
      FontChar(
        character,
        margin + column * (cellWidth + gap),
        margin + row * (cellHeight + gap),
        cellWidth,
        cellHeight,
      ),
    ),
  );
  return fromChars(image, chars, options);
}

/** Makes a bitmap font from one image, or several, and its characters. */
export const FontInfo = /* @__PURE__ */ Object.assign(fromChars, { fromGrid });
