import { type Dialect, type Equip, answerer } from '../../physics/worker/protocol.js';

/** Runs inside the worker. */
export function serve(dialect: Dialect, equip?: Equip): void {
  const answer = answerer(dialect, equip);
  onmessage = ({ data }) => {
    const [reply, transfer] = answer(data);
    postMessage(reply, { transfer });
  };
}
