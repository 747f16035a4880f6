/**
 * Runs in a page, before its scripts where it can. Keeps what WebDriver does not relay, the console and uncaught errors,
 * and the calls and values that Node refers to by number.
 */
export function installAgent() {
  const key = Symbol.for('webkit-agent');
  if (window[key]) return window[key];
  // Tests replace and count these.
  const { setTimeout, clearTimeout } = window;
  const { stringify } = JSON;
  const [events, calls, handles] = [[], new Map(), []];

  for (const type of ['debug', 'log', 'info', 'warn', 'error']) {
    const original = console[type];
    console[type] = (...args) => {
      const text = args.map((arg) => (Object(arg) === arg && !arg.toString ? '[object Object]' : String(arg)));
      events.push({ type, text: text.join(' ') });
      original.apply(console, args);
    };
  }
  // The page's listeners come later, and may yet prevent the report.
  const note = (event, error) => events.push({ type: 'uncaught', text: String(error?.message ?? error), event });
  addEventListener('error', (event) => event instanceof ErrorEvent && note(event, event.error ?? event));
  addEventListener('unhandledrejection', (event) => note(event, event.reason));

  const takeEvents = () =>
    events.splice(0).flatMap(({ type, text, event }) => (event?.defaultPrevented ? [] : { type, text }));

  // JSON would turn these into null or 0.
  const exact = (_, value) =>
    typeof value === 'number' && (!Number.isFinite(value) || Object.is(value, -0))
      ? { $number: value === 0 ? '-0' : String(value) }
      : value;

  // The driver's call is no task of the page's: microtasks would run in its midst, and one that it queues could run in
  // the midst of a frame, such as between two resize observers.
  const nextTask = () => new Promise((resolve) => setTimeout(resolve));

  const agent = {
    handles,
    start(id, call) {
      const outcome = (async () => (await nextTask(), { json: stringify(await call(), exact) }))();
      calls.set(
        id,
        outcome.catch((error) => ({ error: String(error?.message ?? error), stack: error?.stack })),
      );
    },
    /** Answers within `patience` milliseconds, since no other command can run until it does. */
    wait(id, patience, reply) {
      const answer = (outcome) => {
        reply?.(stringify({ ...outcome, events: takeEvents() }));
        reply = undefined;
      };
      if (!calls.has(id)) return answer({ error: 'The page navigated away during the call.' });
      const timer = setTimeout(answer, patience, { pending: true });
      calls.get(id).then((outcome) => {
        clearTimeout(timer);
        if (reply) calls.delete(id);
        answer(outcome);
      });
    },
    /** As `querySelectorAll`, where `>>>` enters a shadow root. */
    select(selector) {
      const [first, ...rest] = selector.split('>>>');
      const within = (root, part) => [
        ...root.querySelectorAll(part),
        ...[root, ...root.querySelectorAll('*')].flatMap(({ shadowRoot }) =>
          shadowRoot ? within(shadowRoot, part) : [],
        ),
      ];
      const enter = (roots, part) => roots.flatMap((root) => within(root, part));
      return rest.reduce(enter, [...document.querySelectorAll(first)]);
    },
  };
  Object.defineProperty(window, key, { value: agent });
  return agent;
}
