import { type Dialect, answerer } from '../../physics/worker/protocol.js';

/** Runs inside the worker. */
export function serve(dialect: Dialect): void {
  const answer = answerer(dialect);
  onmessage = ({ data }) => {
    const [reply, transfer] = answer(data);
    postMessage(reply, { transfer });
  };
}
