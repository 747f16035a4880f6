// The `Http` namespace. `id` is the game's name for a request, and comes back in `HttpResponse` or `HttpFailed`.
import { command, type Command } from '../../core/host.js';
import { requests, type HttpOptions } from './requests.js';

/** The command that `Http.Request`, `Http.Get` and `Http.Post` return. */
export interface HttpRequest extends Command<'HttpRequest'>, HttpOptions {
  readonly id: string;
  readonly url: string;
}

/** A relative address resolves as an asset's does. A request in flight with the same id is cancelled. */
export const Request = (id: string, url: string | URL, options: HttpOptions = {}): HttpRequest =>
  command(
    { method: 'GET', ...options, type: 'HttpRequest', id, url: `${url}` },
    (host) => void host.service(requests).send(id, `${url}`, options),
  );

/** Sends a GET request. */
export const Get = (
  id: string,
  url: string | URL,
  options?: Omit<HttpOptions, 'method' | 'body' | 'json'>,
): HttpRequest => Request(id, url, options);

/** Sends a POST request, with `body` or `json`. */
export const Post = (id: string, url: string | URL, options?: Omit<HttpOptions, 'method'>): HttpRequest =>
  Request(id, url, { ...options, method: 'POST' });

/** Ends a request with `HttpFailed`. It does nothing if the request is over. */
export const Cancel = (id: string): Command<'HttpCancel'> & { readonly id: string } =>
  command({ type: 'HttpCancel', id }, (host) => host.service(requests).cancel(id));
