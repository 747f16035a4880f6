import type { Asset } from '../../core/asset.js';
import { refuseArguments } from '../../math/arguments.js';
import { RGBA } from '../../math/rgba.js';
import type { SceneEnvironment } from '../../scene/environment.js';
import type { Material } from '../../scene/material.js';
import { SMOOTH, type Painter, type PictureSource } from '../../scene/painter.js';
import { FlowNode } from '../flow-node.js';
import { layOut, type Flow, type Ruler } from '../layout/layout.js';
import type { FontChar, FontInfo } from './font-info.js';

/** A bitmap font, or an asset that loads as one. */
export type FontSource = FontInfo | Asset<FontInfo>;

interface TextData extends Flow {
  readonly font: FontSource;
  readonly fontSize: number | undefined;
  readonly letterSpacing: number | undefined;
  readonly color: RGBA;
  readonly material: Material | ((page: PictureSource) => Material) | undefined;
}

/** A font at a size and a spacing. Measuring and drawing take the same walk, so they cannot disagree. */
class Pen implements Ruler {
  readonly font: FontInfo;
  readonly scale: number;
  readonly spacing: number;
  readonly lineHeight: number;
  readonly whole = true;

  constructor({ font, fontSize, letterSpacing }: TextData, { assets }: SceneEnvironment) {
    this.font = font = 'load' in font ? assets.get(font) : font;
    this.scale = fontSize === undefined ? 1 : fontSize / font.size;
    this.spacing = letterSpacing ?? (font.options.letterSpacing ?? 0) * this.scale;
    this.lineHeight = font.lineHeight * this.scale;
  }

  get ellipsis(): string {
    return this.font.has('…') ? '…' : '...';
  }

  widthOf(run: string, before = ''): number {
    return this.walk(run, before ? this.font.charFor([...before.slice(-2)].pop()!.codePointAt(0)!) : undefined);
  }

  /** Visits each character with the pen's position, and returns where the pen ends. */
  walk(run: string, previous: FontChar | undefined, visit?: (char: FontChar, x: number) => void): number {
    const { font, scale, spacing } = this;
    let x = 0;
    for (let i = 0; i < run.length; i++) {
      const code = run.codePointAt(i)!;
      if (code > 0xffff) i++;
      const char = font.charFor(code);
      if (!char) continue;
      if (previous) x += spacing + font.kerning(previous, char) * scale;
      if (visit && char.width > 0) visit(char, x);
      x += char.advance * scale;
      previous = char;
    }
    return x;
  }
}

/** Text in a bitmap font. Each character is a quad in the sprite batch. */
export class TextNode extends FlowNode<TextData> {
  withFont(font: FontSource): this {
    return this.withData({ font });
  }

  /** Scales the font from the size that it was drawn at. Whole multiples keep a pixel font even. */
  withFontSize(fontSize: number): this {
    return this.withData({ fontSize });
  }

  /** Sets the pixels between characters, in place of the font's own. */
  withLetterSpacing(letterSpacing: number): this {
    return this.withData({ letterSpacing });
  }

  /** Multiplies the font's colours, so a white font takes exactly this one. */
  withColor(color: RGBA): this {
    return this.withData({ color });
  }

  /** Draws the characters with a material, or with one made for each page. Colour it with `withTint`. */
  withMaterial(material: Material | ((page: PictureSource) => Material)): this {
    return this.withData({ material });
  }

  protected ruler(environment: SceneEnvironment): Pen {
    return new Pen(this.data, environment);
  }

  paint(painter: Painter): void {
    const { color, material } = this.data;
    const pen = this.ruler(painter);
    const { scale } = pen;
    const { pages, options } = pen.font;
    const flags = options.smooth ? SMOOTH : 0;
    const materials = material && pages.map((page) => (typeof material === 'function' ? material(page) : material));
    const enlarged = materials || flags ? undefined : options.enlarge?.(pages[0], scale, painter.transform);
    const outer = painter.effect;
    if (!materials) painter.effect = options.effect ?? outer;
    for (const line of layOut(this.data, pen).lines) {
      pen.walk(line.text, undefined, (crop, penX) => {
        const x = line.x + penX + crop.offsetX * scale;
        const y = line.y + crop.offsetY * scale;
        const width = crop.width * scale;
        const height = crop.height * scale;
        if (materials) materials[crop.page].paint(painter, { x, y, width, height, crop });
        else if (enlarged) enlarged(painter, crop, x, y, color);
        else painter.quad(pages[crop.page], crop, x, y, width, height, color, flags);
      });
    }
    painter.effect = outer;
  }
}

export type Text = TextNode;

/** Makes text in a bitmap font, with its top left at the origin. */
/* @__NO_SIDE_EFFECTS__ */
export function Text(text: string | number, font: FontSource): Text {
  if (!font) throw new Error(`Text("${text}") has no font. Pass a FontInfo, a Format.bitmapFont or PixelFont.`);
  if (typeof font !== 'object')
    refuseArguments('Text(text, font)', 'a bitmap font such as PixelFont, or use a TextBox');
  return new TextNode({
    text: `${text}`,
    align: 'start',
    width: Infinity,
    height: Infinity,
    wrap: true,
    maxLines: Infinity,
    ellipsis: false,
    lineHeight: undefined,
    font,
    fontSize: undefined,
    letterSpacing: undefined,
    color: RGBA.White,
    material: undefined,
  });
}
