import { type Adapter, answerer } from '../protocol.js';

/** Runs inside the worker. */
export function serve<State extends object>(adapter: Adapter<State>, equip?: (state: State) => State): void {
  const answer = answerer(adapter, equip);
  onmessage = ({ data }) => {
    const [reply, transfer] = answer(data);
    postMessage(reply, { transfer });
  };
}
