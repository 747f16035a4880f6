/**
 * Gives a function that calls a method of language-service.js in a worker. TypeScript is a large download, so that
 * starts at the first call. A call that fails is told to `onFailure`, and its answer is `undefined`.
 */
export function typeChecker(onFailure) {
  const waiting = new Map();
  let worker;
  let nextId = 0;

  function settle({ id, answer, failure }) {
    if (failure) onFailure(failure);
    waiting.get(id)(answer);
    waiting.delete(id);
  }

  function start() {
    worker = new Worker('../scripts/type-worker.js');
    worker.onmessage = ({ data }) => settle(data);
    worker.onerror = () => {
      worker = undefined;
      for (const id of waiting.keys()) settle({ id, failure: 'TypeScript did not load.' });
    };
  }

  return (method, ...given) =>
    new Promise((answered) => {
      if (!worker) start();
      waiting.set(nextId, answered);
      worker.postMessage({ id: nextId++, method, given });
    });
}
