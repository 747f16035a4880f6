/** A WebGL context and the canvas that it belongs to. */
export interface SharedContext {
  readonly gl: WebGL2RenderingContext;
  users: number;
}

/**
 * What all copies of the engine on a page have in common. Copies built years apart meet here, so a field is never
 * removed and never changes its meaning, and one added later is optional.
 */
export interface Page {
  /** Registered games by name. Elements wait for a name on `registry`'s `change` event. */
  readonly games: Map<string, unknown>;
  readonly registry: EventTarget;
  /** Where `src` may load from, besides the page's own origin. */
  readonly origins: Set<string>;
  /** What the one animation-frame loop calls, and its pending request or 0. */
  readonly tickers: Set<(now: number) => void>;
  request: number;
  /** How many games have a WebGL context of their own. */
  ownContexts: number;
  shared?: SharedContext;
  /** Whether a game may run in the animation frame at `now`. One that is favoured always may. */
  hasTurn?: (now: number, isFavoured: () => boolean) => boolean;
  /** The current task's time for launching games: when it ends, by `performance.now`, and the start of the next. */
  launchSlice?: { readonly end: number; readonly next: Promise<void> };
  /** Inside a `<game-frame>`, whether a finger could scroll the page around it. */
  outerCanScroll?: boolean;
}

export function page(): Page {
  const holder = document as unknown as Record<symbol, Page | undefined>;
  return (holder[Symbol.for('game-canvas.page.1')] ??= {
    games: new Map(),
    registry: new EventTarget(),
    origins: new Set(),
    tickers: new Set(),
    request: 0,
    ownContexts: 0,
  });
}
