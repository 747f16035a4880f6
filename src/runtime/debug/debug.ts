import { onAbort } from '../../platform/on-abort.js';
import type { Game } from '../define-game.js';
import type { Session } from '../session.js';
import { addPlugin } from './add-plugin.js';
import { Meter } from './meter.js';
import { Overlay } from './overlay.js';

/** The options of `withDebug`. */
export interface DebugOptions {
  /** Whether the overlay starts unfolded. Default true. */
  readonly open?: boolean;
}

const STEP_SECONDS = 1 / 60;

/** Slow enough to read, and to cost the game little. */
const REFRESH_MS = 250;

/** The same game, with an overlay that shows its frame times, draw calls, events and model, and can pause and step it. */
export const withDebug = <Given extends Game>(game: Given, { open = true }: DebugOptions = {}): Given =>
  addPlugin(game, { name: 'debug', attach: (session) => attach(session, open) });

function attach(session: Session, open: boolean) {
  const { host, embedding } = session;
  const meter = new Meter(session);
  let isPaused = false;

  const show = () => session.scene && overlay.show(meter, session.state, isPaused);
  function setPaused(paused: boolean) {
    embedding.hold('debug', (isPaused = paused));
    show();
  }
  const overlay = new Overlay(host.stage, open, {
    toggle: () => setPaused(!isPaused),
    step() {
      setPaused(true);
      session.guard(() => session.advance(STEP_SECONDS));
      show();
    },
  });

  const timer = setInterval(show, REFRESH_MS);
  onAbort(host.signal, () => {
    clearInterval(timer);
    overlay.dispose();
  });
}
