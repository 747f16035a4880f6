import type { AnyEvent } from '../../core/event.js';
import { Rectangle } from '../../math/rectangle.js';
import { clamp } from '../../math/scalar.js';
import { Point } from '../../math/vector2.js';
import { Group } from '../../scene/group.js';
import type { Nodes } from '../../scene/node.js';
import { caretAt, caretIndexAt, selectionBoxes } from '../../text/layout/carets.js';
import type { Item } from '../layout/item.js';
import type { Size } from '../layout/sizes.js';
import { pixelText, type Theme } from '../theme.js';
import type { Bound, ComponentAction, ComponentReply, ComponentView, Control, Field } from '../view.js';
import { dial } from './dial.js';
import { edge, lineHeight, plate, rowSize, splitRow, type Labelled } from './parts.js';
import { ValueControl } from './value-control.js';

/** Options of `Input`: its initial value, and the text that it accepts. */
export interface InputOptions<Reference> extends Labelled {
  /** Its first text, or a function that reads the game's. Default: none. */
  readonly value?: Bound<Reference, string>;
  readonly placeholder?: string;
  /** In UTF-16 units, as in HTML. */
  readonly maxLength?: number;
  /** Which keyboard a phone shows. */
  readonly inputMode?: 'text' | 'numeric' | 'decimal' | 'email' | 'url' | 'search';
}

/** Options of `TextArea`: those of `Input`, and a height in rows. */
export interface TextAreaOptions<Reference> extends InputOptions<Reference> {
  /** The lines that show at once. Default: 3. */
  readonly rows?: number;
}

interface FieldData extends Omit<TextAreaOptions<never>, 'value'> {
  /** Stands in for the default font, which lacks most letters that a player can type. */
  readonly font: Theme['font'];
  readonly onSubmit?: (text: string) => AnyEvent;
}

type View = ComponentView<unknown, string>;

const BLINK_SECONDS = 0.5;

export class InputComponent<in Reference> extends ValueControl<Reference, string, FieldData> {
  /** Emits an event on Enter in a field of one line, and when a gamepad's player has finished. */
  onSubmit(onSubmit: (text: string) => AnyEvent): this {
    return this.withData({ onSubmit });
  }

  measure(view: View): Size {
    const { width, height } = rowSize(view, this.data);
    return { width, height: height + ((this.data.rows ?? 1) - 1) * lineHeight(view) };
  }

  draw(view: View): Nodes {
    const { theme, value, isFocused, frame } = view;
    const { label, box, area, node, scroll } = this.partsOf(view, value);
    const { anchor = value.length, head = anchor } = view.caret ?? {};
    const layout = isFocused && node.layout(frame);
    const selection = layout ? selectionBoxes(layout, Math.min(anchor, head), Math.max(anchor, head)) : [];
    const isLit = Math.floor(frame.time.running / BLINK_SECONDS) % 2 === 0;
    const content = Group(
      selection.map((part) => plate(part, 0, theme.accent.withAlpha(0.4))),
      value ? node.withTint(theme.text) : node.withText(this.data.placeholder ?? '').withTint(theme.muted),
      layout && isLit && plate(caretAt(layout, head).withSize(1, layout.lineHeight), 0, theme.accent),
    );
    return [
      label,
      plate(box, theme.radius, theme.well, isFocused ? theme.accent : edge(view)),
      Group(content.moveTo(area.x - scroll.x, area.y - scroll.y)).withClip(area.withSize(area.width + 1, area.height)),
    ];
  }

  override describe(view: View): Control {
    const { rows, maxLength, placeholder, inputMode } = this.data;
    const { shown } = view as Item<unknown, string>;
    const layOut = () => {
      const parts = this.partsOf(view, view.value);
      return { ...parts, layout: parts.node.layout(view.frame) };
    };
    const field: Field = {
      ...{ text: view.value, multiline: !!rows, maxLength, placeholder, inputMode },
      indexAt(across, down) {
        const { layout, area, scroll } = layOut();
        const point = Point(across * shown.width, down * shown.height).add(shown);
        return caretIndexAt(layout, point.subtract(area).add(scroll));
      },
      indexBelow(index, lines) {
        const { layout } = layOut();
        const { x, y } = caretAt(layout, index).center.add(Point(0, lines * layout.lineHeight));
        if (y < 0) return 0;
        return y > layout.lines.length * layout.lineHeight ? view.value.length : caretIndexAt(layout, { x, y });
      },
    };
    return { role: 'textbox', field };
  }

  override respond(view: View, action: ComponentAction): ComponentReply<string> | undefined {
    if (action.type === 'set') return this.edit(view, action.value, action.anchor, action.head);
    if (action.type === 'step' && view.isEngaged) return this.edit(view, dial(view.value, action));
    if (action.type !== 'click' || action.device === 'pointer') return undefined;
    if (action.device === 'gamepad' && !view.isEngaged) return { ...this.edit(view, view.value), engaged: true };
    return { engaged: false, events: this.data.onSubmit && [this.data.onSubmit(view.value)] };
  }

  /** Takes a new text and selection, and scrolls just far enough to show the caret. */
  private edit(view: View, text: string, anchor = text.length, head = anchor): ComponentReply<string> {
    const value = text.slice(0, this.data.maxLength).replace(/[\ud800-\udbff]$/, '');
    const { area, node, scroll } = this.partsOf(view, value);
    const layout = node.layout(view.frame);
    const caret = caretAt(layout, head);
    const right = layout.lines.reduce((most, { x, width }) => Math.max(most, x + width), 0);
    const bottom = layout.lines.length * layout.lineHeight;
    const x = Math.min(clamp(scroll.x, caret.x - area.width, caret.x), right - area.width);
    const y = Math.min(clamp(scroll.y, caret.bottom - area.height, caret.y), bottom - area.height);
    return { value, caret: { anchor, head, scroll: Point(Math.max(0, x), Math.max(0, y)) } };
  }

  private partsOf(view: View, text: string) {
    const { theme, bounds } = view;
    const firstRow = bounds.withSize(bounds.width, rowSize(view, this.data).height);
    const { label, box: top } = splitRow(this.data.rows ? { ...view, bounds: firstRow } : view, this.data);
    const box = top.withSize(top.width, bounds.height);
    const inset = this.data.rows ? theme.spacing : Math.floor((box.height - lineHeight(view)) / 2);
    const area = Rectangle(box.x + theme.spacing, box.y + inset, box.width - 2 * theme.spacing, box.height - 2 * inset);
    const font = theme.font === pixelText ? this.data.font : theme.font;
    const node = font(text || (this.data.placeholder ?? ''), 1)
      .withText(text)
      .alignLeft()
      .withSize(this.data.rows ? area.width : Infinity);
    return { label, box, area, node, scroll: view.caret?.scroll ?? Point.zero };
  }
}
