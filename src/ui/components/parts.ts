// What the built-in looks are made of.
import { Rectangle } from '../../math/rectangle.js';
import type { RGBA } from '../../math/rgba.js';
import { Box } from '../../scene/box.js';
import { Color, Stroke } from '../../scene/fill.js';
import type { Nodes, SceneNode } from '../../scene/node.js';
import { TextNode } from '../../text/bitmap/text.js';
import type { Size } from '../layout/sizes.js';
import type { Theme } from '../theme.js';
import type { ComponentView } from '../view.js';

/** A font's memo starts again when full, so nothing that a game writes can grow it further. */
const MAX_SIZES = 512;
const sizesByFont = /* @__PURE__ */ new WeakMap<Theme['font'], Map<string, Size>>();

/** Layout asks for the same few texts many times in every frame. Those whose size can never change are remembered. */
export function textSize({ frame, theme }: ComponentView, text: string): Size {
  let sizes = sizesByFont.get(theme.font);
  const known = sizes?.get(text);
  if (known) return known;
  const node = theme.font(text, 1);
  const size = frame.bounds(node);
  // An asset may be loaded anew, and a browser's font may arrive late and must be measured into a replay.
  if (node instanceof TextNode && !('load' in node.data.font)) {
    if (!sizes || sizes.size >= MAX_SIZES) sizesByFont.set(theme.font, (sizes = new Map()));
    sizes.set(text, size);
  }
  return size;
}

export const lineHeight = (view: ComponentView): number => Math.ceil(textSize(view, '0').height);

/** The height of a control of one line. */
export const rowHeight = (view: ComponentView): number => lineHeight(view) + 2 * view.theme.spacing;

/** The width that a control's label takes beside it, with the gap. */
export const labelWidth = (view: ComponentView): number =>
  view.label ? Math.ceil(textSize(view, view.label).width) + 3 * view.theme.spacing : 0;

/** A box of a given height, in the middle of the view's. */
export const band = ({ bounds }: ComponentView, x: number, width: number, height: number): Rectangle =>
  Rectangle(x, bounds.y + Math.round((bounds.height - height) / 2), Math.max(0, width), height);

/** One line of text in the middle of the view's height, cut short if it is wider than `width`. */
export function caption(view: ComponentView, text: string, x: number, width: number, color = view.theme.text) {
  const { y } = band(view, x, width, lineHeight(view));
  return view.theme
    .font(text, 1)
    .withSize(width)
    .withMaxLines(1)
    .withWrap(false)
    .withEllipsis()
    .withTint(color)
    .moveTo(x, y);
}

export const plate = (box: Rectangle, radius: number, fill: RGBA, border?: RGBA): SceneNode =>
  Box(box, Color(fill), border && Stroke(1, border)).withCornerRadius(radius);

/** The colour of a control's edge, which lights up under the pointer. */
export const edge = ({ theme, isOver, isDown }: ComponentView): RGBA =>
  isOver || isDown ? theme.accent : theme.border;

/** The least width of a track or a field, in lines of text. */
const FIELD_LINES = 8;

export interface Labelled {
  /** Keeps the label for screen readers alone. */
  readonly hideLabel?: boolean;
}

/** The size of a label with a track or a field beside it. */
export const rowSize = (view: ComponentView, { hideLabel }: Labelled): Size => ({
  width: (hideLabel ? 0 : labelWidth(view)) + FIELD_LINES * lineHeight(view),
  height: rowHeight(view),
});

/** Splits a row into its label and the box beside that. Rows of one width get boxes that line up. */
export function splitRow(view: ComponentView, { hideLabel }: Labelled): { label: Nodes; box: Rectangle } {
  const { bounds } = view;
  if (hideLabel || !view.label) return { label: [], box: bounds };
  const half = Math.floor(bounds.width / 2);
  const wanted = Math.max(FIELD_LINES * lineHeight(view), half);
  const width = Math.min(wanted, Math.max(half, bounds.width - labelWidth(view)));
  const box = Rectangle(bounds.right - width, bounds.y, width, bounds.height);
  return {
    label: caption(view, view.label, bounds.x + view.theme.spacing, bounds.width - width - view.theme.spacing),
    box,
  };
}
