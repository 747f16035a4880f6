import { messageOf } from '../../core/error.js';
import type { GlobalEvent } from '../../core/event.js';
import type { Host } from '../../core/host.js';
import { onAbort } from '../on-abort.js';

export type SocketData = string | Uint8Array;

/** A paused game takes no events, and a busy server must not fill the page's memory meanwhile. */
const [MAX_WAITING, MAX_WAITING_BYTES] = [5000, 16_000_000];

/** Close codes: the work is done, and the connection failed. */
const [NORMAL, ABNORMAL] = [1000, 1006];

interface Connection {
  readonly socket: WebSocket;
  /** Sent before the socket opened. */
  readonly unsent: SocketData[];
}

/** One game's WebSockets. */
export function sockets(host: Host) {
  const connections = new Map<string, Connection>();
  let [waiting, waitingBytes] = [0, 0];
  const emit = (event: GlobalEvent) => host.emit(event);
  const fail = (id: string, problem: string) =>
    emit({ type: 'SocketFailed', id, message: `The socket "${id}" ${problem}` });

  /** Tells the game at once, so that nothing of this connection can follow the next one with its id. */
  function forget(id: string, code: number, reason: string) {
    const handlers = { onopen: null, onmessage: null, onerror: null, onclose: null };
    Object.assign(connections.get(id)?.socket ?? {}, handlers);
    connections.delete(id);
    emit({ type: 'SocketClose', id, code, reason });
  }

  function close(id: string, code = NORMAL, reason = '') {
    const connection = connections.get(id);
    if (!connection) return;
    if (connection.unsent.splice(0).length > 0) {
      fail(id, 'was closed before it opened, so nothing was sent. Wait for SocketOpen before closing it.');
    }
    try {
      connection.socket.close(code, reason);
      forget(id, code, reason);
    } catch {
      fail(id, 'was closed without its code and reason. Use 1000 or 3000 to 4999, and at most 123 bytes.');
      close(id);
    }
  }

  function receive(id: string, raw: string | ArrayBuffer) {
    const data = typeof raw === 'string' ? raw : new Uint8Array(raw);
    waitingBytes += data.length;
    if (++waiting <= MAX_WAITING && waitingBytes <= MAX_WAITING_BYTES) return emit({ type: 'SocketMessage', id, data });
    fail(id, 'was closed, since too much arrived between two frames, as during a pause or a replay. Open it again.');
    close(id);
  }

  function open(id: string, url: string, protocols: readonly string[]) {
    close(id);
    try {
      const address = new URL(url, host.baseUrl).href.replace(/^http/, 'ws');
      const socket = Object.assign(new WebSocket(address, [...protocols]), { binaryType: 'arraybuffer' });
      const unsent: SocketData[] = [];
      connections.set(id, { socket, unsent });
      socket.onopen = () => {
        emit({ type: 'SocketOpen', id, protocol: socket.protocol });
        for (const data of unsent.splice(0)) send(id, data);
      };
      socket.onmessage = ({ data }) => receive(id, data);
      socket.onerror = () => fail(id, `has no connection to ${address}. Check the address and the server.`);
      socket.onclose = ({ code, reason }) => forget(id, code, reason);
    } catch (error) {
      fail(id, `cannot open ${url}: ${messageOf(error)}`);
      forget(id, ABNORMAL, '');
    }
  }

  function send(id: string, data: SocketData) {
    const connection = connections.get(id);
    if (connection?.socket.readyState === WebSocket.CONNECTING) connection.unsent.push(data);
    else if (connection?.socket.readyState === WebSocket.OPEN) connection.socket.send(data as string);
    else fail(id, 'is not open, so nothing was sent. Emit Socket.Open first.');
  }

  onAbort(host.signal, () => [...connections.keys()].forEach((id) => close(id)));

  function beforeFrame() {
    if (!host.isSetAside) waiting = waitingBytes = 0;
  }

  return { open, send, close, beforeFrame };
}
