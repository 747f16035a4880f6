import type { Rectangle } from '../math/rectangle.js';
import type { SceneEnvironment } from '../scene/environment.js';
import { SceneNode } from '../scene/node.js';
import { layOut, type Flow, type Ruler, type TextAlign, type TextLayout } from './layout/layout.js';
import { environmentOf, type TextContext } from './text-context.js';

/** What `Text` and `TextBox` share: how a text flows into lines. */
export abstract class FlowNode<Data extends Flow = Flow> extends SceneNode<Data> {
  protected abstract ruler(environment: SceneEnvironment): Ruler;

  withText(text: string | number): this {
    return this.withFlow({ text: `${text}` });
  }

  /** Aligns each line inside the width, or about the node's position if it has no width. */
  withAlignment(align: TextAlign): this {
    return this.withFlow({ align });
  }

  alignLeft(): this {
    return this.withAlignment('left');
  }

  alignCenter(): this {
    return this.withAlignment('center');
  }

  alignRight(): this {
    return this.withAlignment('right');
  }

  /** Gives the text a box. Lines wrap at its width, and those after the first that overrun its height are left out. */
  withSize(width: number, height = Infinity): this {
    return this.withFlow({ width, height });
  }

  /** Without wrapping, only a line end in the text starts a new line. */
  withWrap(wrap: boolean): this {
    return this.withFlow({ wrap });
  }

  withMaxLines(maxLines: number): this {
    return this.withFlow({ maxLines });
  }

  /** Ends a line with "…" if it is too wide, or if the lines after it are left out. */
  withEllipsis(ellipsis = true): this {
    return this.withFlow({ ellipsis });
  }

  /** Sets the pixels from one line to the next. */
  withLineHeight(lineHeight: number): this {
    return this.withFlow({ lineHeight });
  }

  /** The lines as they are drawn, in the node's own coordinates. */
  layout(context: TextContext): TextLayout {
    return layOut(this.data, this.ruler(environmentOf(context)));
  }

  localBounds(environment: SceneEnvironment): Rectangle {
    return this.layout(environment).bounds;
  }

  /** @internal */
  rulerIn(environment: SceneEnvironment): Ruler {
    return this.ruler(environment);
  }

  private withFlow(changes: Partial<Flow>): this {
    return this.withData(changes as Partial<Data>);
  }
}
