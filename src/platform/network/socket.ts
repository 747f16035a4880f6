// The `Socket` namespace. `id` is the game's name for a WebSocket, and comes back in all of its events.
import { command, type Command } from '../../core/host.js';
import { sockets, type SocketData } from './sockets.js';

/** The command that `Socket.Open`, `Socket.Send` and `Socket.Close` return. */
export interface SocketCommand extends Command<'Socket'> {
  readonly action: 'open' | 'send' | 'close';
  readonly id: string;
  readonly url?: string;
  readonly data?: SocketData;
}

/** A relative address resolves as an asset's does. An open socket with the same id is closed first. */
export const Open = (
  id: string,
  url: string | URL,
  { protocols = [] }: { readonly protocols?: readonly string[] } = {},
): SocketCommand =>
  command({ type: 'Socket', action: 'open', id, url: `${url}` }, (host) =>
    host.service(sockets).open(id, `${url}`, protocols),
  );

/** Sends text or bytes. While the socket is opening, they wait for it. */
export const Send = (id: string, data: SocketData): SocketCommand =>
  command({ type: 'Socket', action: 'send', id, data }, (host) => host.service(sockets).send(id, data));

/** `code` is 1000 (the default), or from 3000 to 4999. It does nothing if the socket is closed. */
export const Close = (
  id: string,
  { code, reason }: { readonly code?: number; readonly reason?: string } = {},
): SocketCommand =>
  command({ type: 'Socket', action: 'close', id }, (host) => host.service(sockets).close(id, code, reason));
