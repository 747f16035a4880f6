import type { Component } from '../component.js';
import { Anchor } from '../layout/sizes.js';
import { Container } from './container.js';

class GroupComponent<in Reference> extends Container<Reference> {
  /** Appends children. */
  add<Needs = Reference>(...added: Component<Needs>[]): ComponentGroup<Reference & Needs> {
    const children = [...(this.data.children as Component[]), ...(added as Component[])];
    return this.withData({ children });
  }
}

/** A container with a fixed set of children. */
export type ComponentGroup<Reference = unknown> = GroupComponent<Reference>;

/** Makes a container with a fixed set of children. It fits them unless it is given a size. */
/* @__NO_SIDE_EFFECTS__ */
export const ComponentGroup = <Reference = unknown>(...children: Component<Reference>[]): ComponentGroup<Reference> =>
  new GroupComponent({ children });

/** Makes a column on a panel in the middle of the screen, with the focus on its first control. */
/* @__NO_SIDE_EFFECTS__ */
export const Menu = <Reference = unknown>(...children: Component<Reference>[]): ComponentGroup<Reference> =>
  ComponentGroup(...children)
    .withPanel()
    .withAlignment('stretch')
    .withAnchor(Anchor.Center)
    .withAutoFocus();

/** A container whose children follow the reference data. */
export type ComponentList<Reference = unknown> = Container<Reference>;

/** Makes a container whose children follow the reference data. Give each `withId`, and it keeps its value and focus. */
/* @__NO_SIDE_EFFECTS__ */
export const ComponentList = <Reference = unknown>(
  children: (reference: Reference) => readonly Component<NoInfer<Reference>>[],
): ComponentList<Reference> => new Container({ children });
