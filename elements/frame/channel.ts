import { messageOf } from '../../src/core/error.js';

/** What one side lets the other call. */
export type Handlers = Record<string, (...args: never[]) => unknown>;

/** Calls to the other side. Arguments and results cross as structured clones, in order. */
export interface Channel<Other> {
  /** Wants no answer. */
  tell<Name extends keyof Other>(name: Name, ...args: ArgumentsOf<Other[Name]>): void;
  /** Rejects with an error that has the other side's `name`, `code` and `message`, as text. */
  ask<Name extends keyof Other>(name: Name, ...args: ArgumentsOf<Other[Name]>): Promise<ResultOf<Other[Name]>>;
}

type ArgumentsOf<Handler> = Handler extends (...args: infer Arguments) => unknown ? Arguments : never;
type ResultOf<Handler> = Handler extends (...args: never[]) => infer Result ? Awaited<Result> : never;

/** A call has a name, and an id unless it is only told. An answer has its call's id, and says whether it succeeded. */
type Message = [id: number, nameOrSuccess: string | boolean, value: unknown];

/** Text of the other side's, cut to a length that a page can show. */
export const textOf = (value: unknown, limit = 2000): string =>
  typeof value === 'string' ? value.slice(0, limit) : '';

export const malformed = (): Error => new TypeError('it sent a malformed message');

export function describeError(error: unknown): [name: unknown, code: unknown, message: string] {
  const { name, code } = Object(error) as { name?: unknown; code?: unknown };
  return [textOf(name), textOf(code), messageOf(error)];
}

export function reviveError(description: unknown): Error & { code: string } {
  const [name, code, message] = Array.isArray(description) ? description : [];
  return Object.assign(new Error(textOf(message)), { name: textOf(name, 50) || 'Error', code: textOf(code, 50) });
}

/**
 * `screen` sees each message first, and may throw to refuse it. `onFault` hears of that, of a message that is not
 * a call or an answer, and of a handler that throws when nobody waits for its answer.
 */
export function openChannel<Other>(
  port: MessagePort,
  handlers: Handlers,
  onFault: (error: unknown) => void,
  screen?: (message: unknown, isAnswer: boolean) => void,
): Channel<Other> & { close(reason: unknown): void } {
  const waiting = new Map<number, { resolve(value: never): void; reject(error: unknown): void }>();
  let lastId = 0;
  let closedFor: unknown;

  async function answer(id: number, run: () => unknown) {
    try {
      port.postMessage([id, true, await run()]);
    } catch (error) {
      port.postMessage([id, false, describeError(error)]);
    }
  }

  function receive(message: Message) {
    const [id, name, value] = Array.isArray(message) ? message : [];
    const call = typeof name === 'boolean' && waiting.get(id!);
    screen?.(message, !!call);
    if (call) {
      waiting.delete(id!);
      return name ? call.resolve(value as never) : call.reject(reviveError(value));
    }
    if (typeof id !== 'number' || typeof name !== 'string' || !Object.hasOwn(handlers, name) || !Array.isArray(value)) {
      throw malformed();
    }
    const run = () => handlers[name](...(value as never[]));
    if (id) void answer(id, run);
    else run();
  }

  port.onmessage = ({ data }) => {
    try {
      receive(data);
    } catch (error) {
      onFault(error);
    }
  };

  return {
    tell: (name, ...args) => port.postMessage([0, name, args]),
    ask: (name, ...args) =>
      new Promise((resolve, reject) => {
        if (closedFor) throw closedFor;
        port.postMessage([++lastId, name, args]);
        waiting.set(lastId, { resolve, reject });
      }),
    close(reason) {
      port.onmessage = null;
      port.close();
      closedFor = reason;
      waiting.forEach(({ reject }) => reject(reason));
    },
  };
}
