// The script that runs beside the game, in its frame. It makes the frame look like a page to a game of any release.
// Nothing depends on it for safety.
import { openChannel, type Channel, type Handlers } from '../channel.js';
import type { PageCalls } from '../calls.js';
import { guestCalls } from './guest.js';

function onFirstMessage({ source, ports: [port] }: MessageEvent) {
  if (source !== parent) return;
  removeEventListener('message', onFirstMessage);
  const handlers: Handlers = {};
  const page: Channel<PageCalls> = openChannel(port, handlers, console.error);
  Object.assign(handlers, guestCalls(page));
}

addEventListener('message', onFirstMessage);
