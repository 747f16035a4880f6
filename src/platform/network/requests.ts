import { messageOf } from '../../core/error.js';
import type { GlobalEvent } from '../../core/event.js';
import type { Host, Service } from '../../core/host.js';
import { stringify } from '../../core/stringify.js';
import { onAbort } from '../on-abort.js';
import type { HttpFailure } from './network-events.js';

/** How to send a request and read its answer. */
export interface HttpOptions {
  /** Default `GET`. */
  readonly method?: string;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: string | Uint8Array;
  /** A body to send as JSON, with its content type. */
  readonly json?: unknown;
  /** How to read the answer. Default `text`. The body of an error status that is not JSON stays text. */
  readonly as?: 'text' | 'json' | 'bytes';
  /** Seconds of real time for the whole exchange. Default 30. */
  readonly timeout?: number;
  /** Whether cookies go with it, as in `fetch`. Default `same-origin`. */
  readonly credentials?: 'omit' | 'same-origin' | 'include';
}

/** The longest that a timer can wait, in milliseconds. */
const MAX_DELAY = 2 ** 31 - 1;

function toRequest({ method, headers: given, body, json, credentials }: HttpOptions): RequestInit {
  const headers = new Headers(given);
  if (json !== undefined && !headers.has('content-type')) headers.set('content-type', 'application/json');
  const payload = json === undefined ? (body as BodyInit | undefined) : stringify(json);
  return { method, headers, body: payload, credentials };
}

function readBody(bytes: Uint8Array, ok: boolean, as: HttpOptions['as']): unknown {
  if (as === 'bytes') return bytes;
  const text = new TextDecoder().decode(bytes);
  try {
    return as !== 'json' ? text : text ? JSON.parse(text) : null;
  } catch (error) {
    if (ok) throw error;
    return text;
  }
}

interface Requests extends Service {
  send(id: string, url: string, options: HttpOptions): Promise<void>;
  cancel(id: string): void;
}

/** One game's requests in flight. Each gets exactly one answer, unless the game halts first. */
export function requests(host: Host): Requests {
  const cancels = new Map<string, () => void>();
  const cancel = (id: string) => cancels.get(id)?.();
  onAbort(host.signal, () => [...cancels.keys()].forEach(cancel));

  async function send(id: string, url: string, options: HttpOptions) {
    const { timeout = 30 } = options;
    const exchange = new AbortController();
    function finish(event: GlobalEvent) {
      if (exchange.signal.aborted) return;
      exchange.abort();
      clearTimeout(timer);
      cancels.delete(id);
      host.emit(event);
    }
    const fail = (reason: HttpFailure, problem: string) =>
      finish({ type: 'HttpFailed', id, reason, message: `The request "${id}" to ${url} ${problem}` });

    cancel(id);
    cancels.set(id, () => fail('cancelled', 'was cancelled.'));
    const onTimeout = () => fail('timeout', `took over ${timeout} seconds. Check the connection.`);
    const timer = setTimeout(onTimeout, Math.min(timeout * 1000, MAX_DELAY));

    let failure: [HttpFailure, string] = ['invalid', 'cannot be sent'];
    try {
      const answer = fetch(new URL(url, host.baseUrl), { ...toRequest(options), signal: exchange.signal });
      // `fetch` has already rejected a request that it cannot send.
      await Promise.race([answer, undefined]);
      failure = ['network', 'got no answer. Check the connection, and CORS if it is on another site'];
      const response = await answer;
      const bytes = new Uint8Array(await response.arrayBuffer());
      failure = ['invalid', 'was not answered with JSON'];
      const { status, ok } = response;
      const headers = Object.fromEntries(response.headers);
      finish({ type: 'HttpResponse', id, status, ok, headers, body: readBody(bytes, ok, options.as) });
    } catch (error) {
      fail(failure[0], `${failure[1]} (${messageOf(error)}).`);
    }
  }
  return { send, cancel };
}
