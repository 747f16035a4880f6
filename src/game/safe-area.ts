import { Rectangle } from '../math/rectangle.js';
import type { SetupContext } from './context.js';

/** How far the screen's notch, corners and home bar reach into the viewport from each side, in game pixels. */
export interface Insets {
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly left: number;
}

declare module '../core/event.js' {
  interface GlobalEventMap {
    /** `safeArea(context)` changed. These are its insets from the viewport. */
    SafeAreaChange: Insets & { readonly type: 'SafeAreaChange' };
  }
}

export const NO_INSETS: Insets = { top: 0, right: 0, bottom: 0, left: 0 };

/** The part of the viewport that is clear of a phone's notch, corners and home bar: the place for scores and buttons. */
export function safeArea(context: Pick<SetupContext, 'viewport'>): Rectangle {
  const { viewport, insets = NO_INSETS } = context as SetupContext;
  const { top, right, bottom, left } = insets;
  return Rectangle(left, top, Math.max(0, viewport.width - left - right), Math.max(0, viewport.height - top - bottom));
}
