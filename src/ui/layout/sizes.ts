import { gameError } from '../../core/error.js';
import type { XY } from '../../math/vector2.js';

/** In pixels. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** How long a component is along one axis. A number is a fixed count of cells. */
export type FitMode = number | 'content' | 'available' | { readonly share: number; readonly offset: number };

/** The ways to give a component's width or height. */
export const FitMode = {
  Fixed: (cells: number): FitMode => cells,
  /** Just long enough for what it holds. */
  Content: 'content',
  /** What its siblings leave, shared evenly with any that ask the same. */
  Available: 'available',
  /** A share of the parent, where 1 is all of it. */
  Relative: (share: number): FitMode => ({ share, offset: 0 }),
  /** The parent's length plus some cells, which are usually negative. */
  Offset: (offset: number): FitMode => ({ share: 1, offset }),
} as const;

export function checkFit(fit: FitMode | undefined): FitMode | undefined {
  if (fit === undefined || fit === 'content' || fit === 'available') return fit;
  const [length, offset] = typeof fit === 'object' ? [fit.share, fit.offset] : [fit, 0];
  if (length >= 0 && Number.isFinite(length + offset)) return fit;
  throw gameError('bad-ui', `A component cannot have the size ${length + offset}. Use a number from 0, or a FitMode.`);
}

/** A place in a box, as shares of its width and height. */
export type Anchor = XY;

/** The nine places to which a component can be pinned. */
export const Anchor = {
  TopLeft: { x: 0, y: 0 },
  TopCenter: { x: 0.5, y: 0 },
  TopRight: { x: 1, y: 0 },
  CenterLeft: { x: 0, y: 0.5 },
  Center: { x: 0.5, y: 0.5 },
  CenterRight: { x: 1, y: 0.5 },
  BottomLeft: { x: 0, y: 1 },
  BottomCenter: { x: 0.5, y: 1 },
  BottomRight: { x: 1, y: 1 },
} as const;

/** The cells left free around each child. */
export interface Padding {
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly left: number;
}

/** Takes one to four sides, in the order that CSS does. */
export const Padding = (top: number, right = top, bottom = top, left = right): Padding => ({
  top,
  right,
  bottom,
  left,
});

/** What becomes of children that do not fit. */
export type Overflow = (typeof Overflow)[keyof typeof Overflow];

/** Children that do not fit may show anyway, start a new line, or be cut off. */
export const Overflow = { Visible: 'visible', Wrap: 'wrap', Clip: 'clip' } as const;

/** The alignment of children on the cross axis. */
export type Alignment = 'start' | 'center' | 'end' | 'stretch';

/** How a container's children follow one another. */
export interface ComponentLayout {
  readonly horizontal: boolean;
  readonly padding: Padding | undefined;
  readonly overflow: Overflow;
}

const layout = (horizontal: boolean, padding?: Padding, overflow: Overflow = 'visible'): ComponentLayout => ({
  horizontal,
  padding,
  overflow,
});

/** Without a padding, children keep just enough apart for the focus ring. */
export const ComponentLayout = {
  Horizontal: (padding?: Padding, overflow?: Overflow): ComponentLayout => layout(true, padding, overflow),
  Vertical: (padding?: Padding, overflow?: Overflow): ComponentLayout => layout(false, padding, overflow),
};
