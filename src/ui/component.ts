import type { AnyEvent, GlobalEvent } from '../core/event.js';
import { Outcome } from '../core/outcome.js';
import type { XY } from '../math/vector2.js';
import type { Nodes, SceneNode } from '../scene/node.js';
import type { UIContext } from './context.js';
import { takeTree } from './layout/recent-trees.js';
import { checkFit, type Anchor, type FitMode, type Size } from './layout/sizes.js';
import { Tree } from './layout/tree.js';
import { NO_MEMORY, type Memory } from './root/memory.js';
import { presentTree } from './root/present.js';
import { updateTree } from './root/update.js';
import type { Theme } from './theme.js';
import type { Bound, ComponentAction, ComponentReply, ComponentView, Control, Presenter } from './view.js';
import type { ComponentSettings } from './widget.js';

/**
 * A piece of interface, as an immutable value. Keep the outermost one in the model: it remembers the focus, and the
 * values of all that it holds. A new kind keeps its settings in `data`, and adds neither a constructor nor fields.
 */
export abstract class Component<in Reference = unknown, Value = unknown, Data = unknown> {
  constructor(
    readonly data: ComponentSettings<Reference, Value> & Data,
    private readonly memory: Memory = NO_MEMORY,
  ) {}

  /** The size of its content, in pixels. `room` is the most that there is. */
  abstract measure(view: ComponentView<unknown, Value>, room: Size): Size;

  /** Its look, unless it has been given a presenter. */
  abstract draw(view: ComponentView<unknown, Value>): Nodes;

  /** What it is to a screen reader. The role of a control also lets it take the pointer and the focus. */
  describe?(view: ComponentView<unknown, Value>): Control | undefined;

  /** Answers an action, or returns nothing to leave it to others. */
  respond?(view: ComponentView<unknown, Value>, action: ComponentAction<Value>): ComponentReply<Value> | undefined;

  /** Hand it every event. The outcome carries the events of whatever was clicked or changed. */
  update(context: UIContext<NoInfer<Reference>>, event: AnyEvent): Outcome<this> {
    const { memory, events } = updateTree(this, this.memory, context, event as GlobalEvent);
    return Outcome.of(memory === this.memory ? this : this.copy(this.data, memory), events);
  }

  /** Draws it, and mirrors its controls in the page for as long as the node is in the scene. */
  present(context: UIContext<NoInfer<Reference>>): SceneNode {
    return presentTree(takeTree(this, this.memory, context));
  }

  /** Whether the event that it was last updated with was meant for the UI, so that the game should ignore it. */
  get tookEvent(): boolean {
    return this.memory.took;
  }

  /** Whether a press at a point, in game pixels, would land on the UI. */
  covers(context: UIContext<NoInfer<Reference>>, point: XY): boolean {
    return !!new Tree(this, this.memory, context).itemAt(context.toLocal(point));
  }

  /** Names it among its siblings, so that its value and focus follow it when their order changes. */
  withId(id: string | number): this {
    return this.withSettings({ id: `${id}` });
  }

  /** Each axis is a number of cells or a `FitMode`. The height stays as it is unless given. */
  withSize(width: FitMode, height = this.data.height): this {
    return this.withSettings({ width: checkFit(width), height: checkFit(height) });
  }

  /** Takes it out of its parent's flow and pins it to one of nine places, `margin` cells from the edges. */
  withAnchor(anchor: Anchor, margin = 0): this {
    return this.withSettings({ anchor, margin });
  }

  /** Applies to all that it holds, too. */
  withTheme(theme: Theme): this {
    return this.withSettings({ theme });
  }

  /** Replaces its look. For a container this is the background. Call this after the methods of its own kind. */
  withPresenter<Needs = Reference>(presenter: Presenter<Needs, Value>): Component<Reference & Needs> {
    return this.withSettings({ presenter });
  }

  /** Gives it the focus when it appears, or gives that to its first control. */
  withAutoFocus(autoFocus = true): this {
    return this.withSettings({ autoFocus });
  }

  /** For the outermost component: leaves keys and gamepads to the game, until Tab or a modal window brings the focus. */
  asHud(): this {
    return this.withSettings({ hud: true });
  }

  /** Shows it only while a test of the reference data passes. Call this after the methods of its own kind. */
  showWhen<Needs = Reference>(visible: Bound<Needs, boolean>): Component<Reference & Needs> {
    return this.withSettings({ visible: visible as Bound<Reference, boolean> });
  }

  /** Disables it, and all that it holds, while a test passes. Call this after the methods of its own kind. */
  disableWhen<Needs = Reference>(disabled: Bound<Needs, boolean>): Component<Reference & Needs> {
    return this.withSettings({ disabled: disabled as Bound<Reference, boolean> });
  }

  protected withData(changes: Partial<Data>): this {
    return this.copy({ ...this.data, ...changes }, this.memory);
  }

  protected withSettings(changes: ComponentSettings<NoInfer<Reference>, Value>): this {
    return this.copy({ ...this.data, ...changes }, this.memory);
  }

  private copy(data: unknown, memory: Memory): this {
    return new (this.constructor as new (data: unknown, memory: Memory) => this)(data, memory);
  }
}
