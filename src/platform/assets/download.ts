import { gameError, isGameError } from '../../core/error.js';

// Requests queue behind one another, so one has stalled only if none of them is getting anywhere.
let lastProgress = 0;

/** Fetches a file, and gives up after `timeout` seconds without a byte. */
export async function download(url: string, signal: AbortSignal, timeout: number): Promise<Uint8Array<ArrayBuffer>> {
  const request = new AbortController();
  const cancel = () => request.abort();
  const started = performance.now();
  let timer: ReturnType<typeof setTimeout> | undefined;

  (function watch() {
    const left = timeout * 1000 - (performance.now() - Math.max(started, lastProgress));
    if (left > 0) timer = setTimeout(watch, Math.min(left, 1e6));
    else request.abort(gameError('asset-timeout', `${url} sent nothing for ${timeout} seconds. Check the connection.`));
  })();

  try {
    signal.throwIfAborted();
    signal.addEventListener('abort', cancel);
    const response = await fetch(url, { signal: request.signal });
    const answer = `could not load ${url}: the server answered ${response.status}`;
    if (!response.ok) throw gameError('asset-failed', `${answer}. Check the address.`);

    const chunks = [];
    const reader = response.body?.getReader();
    for (let chunk; (chunk = (await reader?.read())?.value); lastProgress = performance.now()) chunks.push(chunk);
    const bytes = new Uint8Array(await new Blob(chunks).arrayBuffer());
    if (isWebPage(bytes) && !/\.html?($|[?#])/i.test(url)) {
      throw gameError('asset-failed', `${answer} with an HTML page, as some do for a missing file. Check the address.`);
    }
    return bytes;
  } catch (caught) {
    const error: unknown = request.signal.reason ?? caught;
    if (isGameError(error)) throw error;
    throw gameError(
      'asset-failed',
      `could not load ${url}. Check the connection, and CORS if it is on another site.`,
      error,
    );
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', cancel);
    cancel();
  }
}

const isWebPage = (bytes: Uint8Array) => /^\s*<(!doctype )?html/i.test(new TextDecoder().decode(bytes.subarray(0, 99)));
