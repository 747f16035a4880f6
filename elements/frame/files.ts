import { gameError, messageOf } from '../../src/core/error.js';
import type { PageCalls } from './calls.js';

const MAX_REQUESTS = 10_000;

/** An attribute's address, which must be an HTTP one. `src` may be a blob, which only its own origin can fetch. */
export function httpUrl(name: string, address: string): string {
  const link = Object.assign(document.createElement('a'), { href: address });
  if ((name === 'src' ? /^(https?|blob):/ : /^https?:/).test(link.href)) return link.href;
  throw gameError('src-refused', `${name}="${address.slice(0, 200)}" is not an HTTP address.`);
}

/** A module's text, and its address after any redirect. */
export async function fetchModule(url: string, signal: AbortSignal): Promise<[code: string, url: string]> {
  try {
    const response = await fetch(url, { signal });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    // As `import` does. Otherwise an attribute could hand the frame one of the visitor's own pages.
    if (!/(java|ecma)script/i.test(response.headers.get('content-type') ?? '')) throw new Error('it is not JavaScript');
    return [await response.text(), response.url || url];
  } catch (cause) {
    const advice = 'Check the address, and CORS if it is on another site.';
    throw gameError('src-failed', `could not load ${url}: ${messageOf(cause)}. ${advice}`, cause);
  }
}

/** Fetches for the game the files in its own folders, as a stranger would get them. */
export function serveFiles(folders: readonly string[], signal: AbortSignal): Pick<PageCalls, 'open' | 'read'> {
  const readers = new Map<unknown, ReadableStreamDefaultReader<Uint8Array> | undefined>();
  let requests = 0;
  return {
    async open(address) {
      const { href, pathname } = new URL(typeof address === 'string' ? address : '');
      // Some servers decode a slash, or drop what follows a semicolon, before they resolve the dots.
      const isInside = folders.some((folder) => href.startsWith(folder)) && !/%2f|%5c|%25[25]|\.;/i.test(pathname);
      if (!isInside || requests >= MAX_REQUESTS) throw new TypeError(`the page refuses ${href}`);
      const file = ++requests;
      // The cache may hold what the visitor got with their cookies, so the server is always asked.
      const response = await fetch(href, { signal, credentials: 'omit', redirect: 'error', cache: 'no-cache' });
      const isPage = /html/i.test(response.headers.get('content-type') ?? '');
      if (response.ok && !isPage) readers.set(file, response.body?.getReader());
      else void response.body?.cancel();
      return [file, response.ok && isPage ? 403 : response.status];
    },
    async read(file, cancel) {
      const reader = readers.get(file);
      const piece = cancel ? void (await reader?.cancel()) : (await reader?.read())?.value;
      if (!piece) readers.delete(file);
      // The rest of its buffer would cross with it.
      return piece?.slice();
    },
  };
}
