import { refuseArguments } from '../../math/arguments.js';
import { RGBA } from '../../math/rgba.js';
import type { SceneEnvironment } from '../../scene/environment.js';
import type { Stroke } from '../../scene/fill.js';
import type { Nodes, Nothing } from '../../scene/node.js';
import type { Painter } from '../../scene/painter.js';
import type { FontSource, Text } from '../bitmap/text.js';
import { FlowNode } from '../flow-node.js';
import { levelsOf, visualOrder } from '../layout/direction.js';
import type { Flow, Ruler, TextLine } from '../layout/layout.js';
import { graphemesOf } from '../layout/segments.js';
import { spanRuler, type Stretch } from './span-ruler.js';

/** A part of a `RichText`, and how it differs from the rest. */
export interface Span {
  readonly text: string | number;
  readonly color?: RGBA;
  /** As a `weight` of 700. */
  readonly bold?: boolean;
  /** From 1 to 1000. A bitmap font has one weight, so from 600 it is struck twice, a pixel apart. */
  readonly weight?: number;
  /** For a `TextBox`. */
  readonly italic?: boolean;
  /** For a `Text`: another bitmap font with the same line height, such as a true bold. */
  readonly font?: FontSource;
  /** For `pick`, which makes the span a link. */
  readonly tag?: unknown;
}

/** What `TextBox`, which lives above this folder, adds to a flow node. */
interface BrowserText extends FlowNode<Flow & { readonly color: RGBA; readonly stroke?: Stroke }> {
  withColor(color: RGBA): this;
  withFontWeight(weight: number): this;
  italic(italic: boolean): this;
  withStroke(stroke: Stroke | undefined): this;
}

type PlainText = Text | BrowserText;

interface RichData extends Flow {
  readonly spans: readonly (Span & Stretch)[];
  readonly base: PlainText;
}

/** A span as it is drawn: a text node with no box, and how far to the right it is struck again. */
interface Face extends Stretch {
  readonly node: PlainText;
  readonly ruler: Ruler;
  readonly strike: number;
}

/** A part of a line that has one face and runs one way. */
interface Run extends Stretch {
  readonly face: Face;
  readonly level: number;
}

const RIGHT_TO_LEFT_MARK = '\u200f';

function faceOf(span: Span & Stretch, base: PlainText, environment: SceneEnvironment): Face {
  const { start, end, color, bold, weight = bold === undefined ? undefined : bold ? 700 : 400, italic, font } = span;
  let node = color ? base.withColor(color) : base;
  let strike = 0;
  if ('withFontWeight' in node) {
    if (weight) node = node.withFontWeight(weight);
    if (italic !== undefined) node = node.italic(italic);
  } else if (font) node = node.withFont(font);
  else if (weight && weight >= 600) {
    const { scale, spacing } = node.rulerIn(environment) as Ruler & { scale: number; spacing: number };
    node = node.withLetterSpacing(spacing + (strike = scale));
  }
  const own = node.rulerIn(environment);
  // A struck run has the wider spacing between its letters, and the second stroke of its last letter after them.
  const widthOf = (run: string, before?: string) => own.widthOf(run, before) + (before || !run ? 0 : strike);
  return { start, end, node: node.withTag(span.tag), strike, ruler: strike ? { ...own, widthOf } : own };
}

/** The runs of a line, from left to right. */
function runsOf(line: TextLine, text: string, faces: readonly Face[], reorders: boolean): Run[] {
  const graphemes = [...graphemesOf(text.slice(line.start, line.end))];
  const levels = reorders ? levelsOf(graphemes, line.rightToLeft) : [];
  const runs: Run[] = [];
  let at = line.start;
  graphemes.forEach((grapheme, index) => {
    const [face, level, last] = [faces.find(({ end }) => end > at)!, levels[index] ?? 0, runs.at(-1)];
    const start = last?.face === face && last.level === level ? runs.pop()!.start : at;
    runs.push({ start, end: (at += grapheme.length), face, level });
  });
  return visualOrder(runs.map(({ level }) => level)).map((index) => runs[index]);
}

/** Spans that flow into lines as one text. Each run of a line is drawn by a plain text node. */
class RichTextNode extends FlowNode<RichData> {
  /** Replaces the spans with one plain text. */
  override withText(text: string | number): this {
    return this.withData(join([text]));
  }

  paint(painter: Painter): void {
    const runs = this.childNodes(painter);
    const { stroke } = (this.data.base as BrowserText).data;
    if (!stroke) return painter.draw(runs);
    // All the outlines go first, or one run's would cover the last letter of the run before it.
    const texts = runs as BrowserText[];
    painter.draw(texts.map((run) => run.withColor(run.data.color.a < 1 ? RGBA.Zero : stroke.color)));
    painter.draw(texts.map((run) => run.withStroke(undefined)));
  }

  /** @internal */
  override childNodes(environment: SceneEnvironment): Nodes {
    const { text } = this.data;
    const faces = this.faces(environment);
    const { lines, lineHeight, ruler } = this.layout(environment);
    const place = (node: PlainText, run: string, x: number, y: number) =>
      node.withText(run).withLineHeight(lineHeight).moveTo(x, y);

    return lines.flatMap((line) => {
      const shown = text.slice(line.start, line.end);
      const ellipsis = line.text.slice(shown.length);
      const dots = ellipsis ? ruler.widthOf(ellipsis) : 0;
      let x = line.x + (line.rightToLeft ? dots : 0);
      const nodes = runsOf(line, text, faces, !!ruler.isRightToLeft).flatMap(({ start, end, face, level }) => {
        const run = text.slice(start, end);
        // What a bitmap font puts between this run and the one before is part of the advance, and not of the run.
        x += face.ruler.widthOf(run, text.slice(line.start, start));
        const node = place(face.node, level % 2 ? RIGHT_TO_LEFT_MARK + run : run, x - face.ruler.widthOf(run), line.y);
        return face.strike ? [node, node.moveBy(face.strike, 0)] : node;
      });
      const dotsX = line.rightToLeft ? line.x : line.x + line.width - dots;
      return ellipsis ? [...nodes, place(this.data.base, ellipsis, dotsX, line.y)] : nodes;
    });
  }

  protected ruler(environment: SceneEnvironment): Ruler {
    return spanRuler(this.data.base.rulerIn(environment), this.faces(environment));
  }

  private faces(environment: SceneEnvironment): Face[] {
    return this.data.spans.map((span) => faceOf(span, this.data.base, environment));
  }
}

function join(parts: readonly (Span | string | number | Nothing)[]): Pick<RichData, 'text' | 'spans'> {
  let text = '';
  const spans = parts.flatMap((part) => {
    if (!part && part !== 0) return [];
    const span = typeof part === 'object' ? part : { text: part };
    if (span.text === undefined) refuseArguments('RichText(spans, base)', 'strings, and spans such as { text, color }');
    return { ...span, start: text.length, end: (text += span.text).length };
  });
  return { text, spans };
}

export type RichText = RichTextNode;

/**
 * Makes one text from strings and spans of other colours and weights, which wraps and aligns as a whole.
 * `base` is a `Text` or a `TextBox`. It gives the font, the size and the room, and its own words are not shown.
 */
/* @__NO_SIDE_EFFECTS__ */
export function RichText(spans: readonly (Span | string | number | Nothing)[], base: FlowNode): RichText {
  if (!spans?.map || !(base instanceof FlowNode) || base instanceof RichTextNode) {
    refuseArguments('RichText(spans, base)', "a list, and a Text('', font) or a TextBox('') to take the font from");
  }
  const { data, x, y, rotation, pose } = base;
  const unboxed = { ...data, align: 'left', width: Infinity, height: Infinity, ellipsis: false };
  const plain = Reflect.construct(base.constructor, [unboxed]) as PlainText;
  return new RichTextNode({ ...data, ...join(spans), base: plain }, x, y, rotation, pose);
}
