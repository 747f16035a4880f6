import type { RGBA } from '../../math/rgba.js';
import type { Nodes } from '../../scene/node.js';
import type { TextAlign } from '../../text/layout/layout.js';
import { Component } from '../component.js';
import type { Size } from '../layout/sizes.js';
import type { Bound, ComponentView, Control } from '../view.js';

/** Options of `Label`: its style, and how screen readers announce it. */
export interface LabelOptions {
  readonly align?: TextAlign;
  readonly color?: RGBA;
  /** A multiple of the theme's font size. Above 1, it is a heading. */
  readonly scale?: number;
  /** Whether a screen reader speaks it whenever it changes. */
  readonly live?: boolean;
  /** Whether to keep it from screen readers, because it only repeats a name or decorates. */
  readonly silent?: boolean;
}

class LabelComponent<in Reference> extends Component<Reference, unknown, LabelOptions> {
  measure({ frame, theme, label }: ComponentView, room: Size): Size {
    const { lines, lineHeight } = theme
      .font(label, this.data.scale ?? 1)
      .withSize(room.width)
      .layout(frame);
    return { width: lines.reduce((most, { width }) => Math.max(most, width), 0), height: lines.length * lineHeight };
  }

  draw({ theme, label, bounds }: ComponentView): Nodes {
    const { align = 'start', color = theme.text, scale = 1 } = this.data;
    const text = theme.font(label, scale).withSize(bounds.width, bounds.height);
    return text.withEllipsis().withAlignment(align).withTint(color).moveTo(bounds);
  }

  override describe({ label }: ComponentView): Control | undefined {
    const { live, silent, scale = 1 } = this.data;
    if (live) return { role: 'status' };
    return silent || !label ? undefined : { role: scale > 1 ? 'heading' : 'text' };
  }
}

/** A piece of text. */
export type Label<Reference = unknown> = LabelComponent<Reference>;

/** Makes a piece of text, which wraps when it runs out of room. */
/* @__NO_SIDE_EFFECTS__ */
export const Label = <Reference = unknown>(label: Bound<Reference, string>, options?: LabelOptions): Label<Reference> =>
  new LabelComponent({ ...options, label });
