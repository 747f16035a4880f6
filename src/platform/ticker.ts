import { page } from './page.js';

function tick(now: number) {
  const shared = page();
  // Asked for first, so that whatever a ticker does, the loop goes on or is cancelled cleanly.
  shared.request = requestAnimationFrame(tick);
  for (const ticker of [...shared.tickers]) if (shared.tickers.has(ticker)) ticker(now);
}

/** Joins or leaves the page's one animation-frame loop, which runs only while it has members. A ticker never throws. */
export function setTicking(ticker: (now: number) => void, ticking: boolean): void {
  const shared = page();
  shared.tickers[ticking ? 'add' : 'delete'](ticker);
  if (shared.tickers.size > 0) {
    shared.request ||= requestAnimationFrame(tick);
  } else {
    cancelAnimationFrame(shared.request);
    shared.request = 0;
  }
}
