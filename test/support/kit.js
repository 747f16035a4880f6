// Loaded by test pages: the built engine, and short ways to make a game and an element.
import * as engine from '/dist/game-canvas.js';

/** A 40 × 30 game, red unless its `color` flag differs. `game.seen` holds its events, frame count and last context. */
function probe({ config, flags, updateModel, ...parts } = {}) {
  const seen = { events: [], frames: 0 };
  const game = engine.defineGame({
    name: 'probe',
    config: { width: 40, height: 30, ...config },
    flags: { color: engine.Flag.color(engine.RGBA.Red), ...flags },
    updateModel(context, model, event) {
      seen.context = context;
      if (event.type === 'FrameTick') seen.frames++;
      else seen.events.push(event);
      return (seen.model = updateModel ? updateModel(context, model, event) : model);
    },
    present: (context) => engine.Shape.Box(context.viewport, engine.Fill.Color(context.flags.color)),
    ...parts,
  });
  /** Steps a frame, and gives the events of these types that have arrived since the last call. */
  function take(types = /./) {
    window.step();
    return seen.events.splice(0).filter(({ type }) => types.test(type));
  }
  return Object.assign(game, { seen, take });
}

/** An element that waits for `launch()`. `element.fired` lists its events, and `element.errors` their details. */
function create(game, attributes = {}, parent = document.body) {
  const element = Object.assign(document.createElement('game-canvas'), { game, fired: [], errors: [] });
  for (const [name, value] of Object.entries({ start: 'manual', ...attributes })) element.setAttribute(name, value);
  for (const type of ['launch', 'pause', 'resume', 'halt', 'error']) {
    element.addEventListener(`game-${type}`, () => element.fired.push(type));
  }
  element.addEventListener('game-error', ({ detail }) => element.errors.push(detail));
  parent?.append(element);
  return element;
}

async function launch(...args) {
  const element = create(...args);
  await element.launch();
  return element;
}

const part = (element, name) => element.shadowRoot.querySelector(`[part=${name}]`);

Object.assign(window, { engine, probe, create, launch, part });
