import { isNotNumeric, refuseArguments } from '../../math/arguments.js';
import { RGBA } from '../../math/rgba.js';
import type { SceneEnvironment } from '../../scene/environment.js';
import type { Stroke } from '../../scene/fill.js';
import type { Painter } from '../../scene/painter.js';
import { FlowNode } from '../flow-node.js';
import { layOut, type Flow } from '../layout/layout.js';
import { BrowserRuler } from './browser-ruler.js';
import { DEFAULT_STYLE, type FontFamily, type FontStyle } from './font-style.js';
import { paintText } from './paint-text.js';

interface TextBoxData extends Flow {
  readonly style: FontStyle;
  readonly color: RGBA;
  readonly stroke: Stroke | undefined;
}

/** Text in a browser font, drawn at the screen's own resolution. */
class TextBoxNode extends FlowNode<TextBoxData> {
  withFontFamily(family: FontFamily): this {
    return this.withStyle({ family });
  }

  /** In pixels. */
  withFontSize(size: number): this {
    return this.withStyle({ size });
  }

  /** From 1 to 1000. Normal is 400. */
  withFontWeight(weight: number): this {
    return this.withStyle({ weight });
  }

  bold(bold = true): this {
    return this.withFontWeight(bold ? 700 : 400);
  }

  italic(italic = true): this {
    return this.withStyle({ italic });
  }

  /** Draws in game pixels, each solid or clear, to suit pixel art. */
  pixelated(pixelated = true): this {
    return this.withStyle({ pixelated });
  }

  /** Colours the letters. Emoji keep their own colours. */
  withColor(color: RGBA): this {
    return this.withData({ color });
  }

  /** Outlines the letters. The stroke lies outside them, and is not part of the node's bounds. */
  withStroke(stroke: Stroke | undefined): this {
    return this.withData({ stroke });
  }

  paint(painter: Painter): void {
    const ruler = this.ruler(painter);
    paintText(painter, layOut(this.data, ruler), ruler.typeface, this.data.color, this.data.stroke);
  }

  protected ruler(environment: SceneEnvironment): BrowserRuler {
    return new BrowserRuler(this.data.style, environment);
  }

  private withStyle(changes: Partial<FontStyle>): this {
    return this.withData({ style: { ...this.data.style, ...changes } });
  }
}

export type TextBox = TextBoxNode;

/** Makes white, 16-pixel, sans-serif text with its top left at the origin. Given a width, it wraps. */
/* @__NO_SIDE_EFFECTS__ */
export function TextBox(text: string | number, width = Infinity, height = Infinity): TextBox {
  if (isNotNumeric(width) || isNotNumeric(height)) {
    refuseArguments('TextBox(text, width, height)', 'numbers, and set the rest with methods such as withFontSize');
  }
  return new TextBoxNode({
    text: `${text}`,
    align: 'start',
    width,
    height,
    wrap: true,
    maxLines: Infinity,
    ellipsis: false,
    lineHeight: undefined,
    style: DEFAULT_STYLE,
    color: RGBA.White,
    stroke: undefined,
  });
}
