// The portal keeps its games' saves, in one record for each. With accounts, these would be requests to its server.

const nameOf = (namespace) => `arcade:${namespace}`;
const read = (namespace) => new Map(JSON.parse(localStorage.getItem(nameOf(namespace))));
const write = (namespace, saves) => localStorage.setItem(nameOf(namespace), JSON.stringify([...saves]));

/** @type {import('game-canvas/portal').PortalStore} */
export const store = {
  get: async (namespace, key) => read(namespace).get(key),
  set: async (namespace, key, text) => write(namespace, read(namespace).set(key, text)),
  delete: async (namespace, key) =>
    write(
      namespace,
      [...read(namespace)].filter(([other]) => other !== key),
    ),
  keys: async (namespace) => [...read(namespace).keys()],
};

export const hasSaves = async (namespace) => (await store.keys(namespace).catch(() => [])).length > 0;

export const deleteSaves = (namespace) => localStorage.removeItem(nameOf(namespace));
