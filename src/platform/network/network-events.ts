/** `network`: no answer came, which includes a refusal by CORS. `invalid`: the request or the body made no sense. */
export type HttpFailure = 'network' | 'timeout' | 'cancelled' | 'invalid';

declare module '../../core/event.js' {
  interface GlobalEventMap {
    /** The server answered, with any status. `body` is text, bytes or parsed JSON, as the request's `as` said. */
    HttpResponse: {
      readonly type: 'HttpResponse';
      readonly id: string;
      readonly status: number;
      /** Whether the status is from 200 to 299. */
      readonly ok: boolean;
      /** By their names in lower case. */
      readonly headers: Readonly<Record<string, string>>;
      readonly body: unknown;
    };
    HttpFailed: {
      readonly type: 'HttpFailed';
      readonly id: string;
      readonly reason: HttpFailure;
      readonly message: string;
    };
    SocketOpen: { readonly type: 'SocketOpen'; readonly id: string; readonly protocol: string };
    SocketMessage: { readonly type: 'SocketMessage'; readonly id: string; readonly data: string | Uint8Array };
    /** The last event of every `Socket.Open`, whoever closed it, and even if it never opened. */
    SocketClose: { readonly type: 'SocketClose'; readonly id: string; readonly code: number; readonly reason: string };
    SocketFailed: { readonly type: 'SocketFailed'; readonly id: string; readonly message: string };
  }
}
