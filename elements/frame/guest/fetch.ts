import type { PageCalls } from '../calls.js';
import type { Channel } from '../channel.js';

/** The frame may make no request of its own for the game's files, so `fetch` asks the page for them. */
export function fetchThroughPage(page: Channel<PageCalls>, folders: readonly string[]): void {
  const { fetch } = window;
  window.fetch = async (input, options) => {
    const request = new Request(input, options);
    const { url, method, signal } = request;
    if (method !== 'GET' || !folders.some((folder) => url.startsWith(folder))) return fetch(request);

    const aborted = new Promise<never>((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
    aborted.catch(() => {});
    const [file, status] = await Promise.race([page.ask('open', url), aborted]);
    const cancel = () => void page.ask('read', file, true).catch(() => {});
    signal.addEventListener('abort', cancel);
    const body = new ReadableStream({
      async pull(stream) {
        const piece = await Promise.race([page.ask('read', file), aborted]);
        if (piece) return stream.enqueue(piece);
        signal.removeEventListener('abort', cancel);
        stream.close();
      },
      cancel,
    });
    return new Response(status === 204 ? null : body, { status });
  };
}
