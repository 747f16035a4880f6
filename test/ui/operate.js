// Steps a component through the real pure frame, with no element.
import { Point } from 'game-canvas';
import { UIContext } from 'game-canvas/ui';
import { bootGame } from '../../src/game/boot.js';
import { startGame, stepGame } from '../../src/game/frame.js';
import { Tree } from '../../src/ui/layout/tree.js';

/** The component's own events are named `Said`, and `heard()` gives what they have said since it was last called. */
export const said = (what) => ({ type: 'Said', what });

export function operate(component, { reference, options, width = 200, height = 100, onSaid } = {}) {
  const heard = [];
  const ui = { reference, taken: [] };
  const contextFor = (context) => UIContext(context, ui.reference, options);
  const definition = {
    name: 'ui',
    initialModel: () => component,
    updateModel(context, model, event) {
      if (event.type === 'Said') heard.push(event.what);
      if (event.type === 'Said') onSaid?.(event.what, ui);
      const outcome = model.update(contextFor(context), event);
      if (outcome.state.tookEvent) ui.taken.push(event.type);
      return outcome;
    },
    present: (context, model) => model.present(contextFor(context)),
  };
  const game = bootGame(definition, {});
  const environment = { measure: (_key, compute) => compute() };
  let state = startGame(game, { seed: 1, flags: {}, width, height }, environment);
  const tree = () => new Tree(state.model, state.model.memory, contextFor(state.context));
  const pointer = (type, [x, y], more) => ({ type, id: 1, kind: 'mouse', button: 0, position: Point(x, y), ...more });

  Object.assign(ui, {
    step: (...events) => (({ state } = stepGame(game, state, 1 / 60, events, environment)), ui),
    frames: (count) => (count ? ui.step().frames(count - 1) : ui),
    heard: () => (ui.step(), heard.splice(0)),
    item: (label) => tree().items.findLast((item) => item.label === label && item.control),
    box: (label) => Object.values(ui.item(label).bounds),
    center: (label) => Object.values(ui.item(label).shown.center),
    focus: () => tree().items.find((item) => item.isFocused)?.label,
    covers: (x, y) => state.model.covers(contextFor(state.context), { x, y }),
    down: (at, more) => ui.step(pointer('PointerDown', at, more)),
    move: (at, more) => ui.step(pointer('PointerMove', at, more)),
    up: (at, more) => ui.step(pointer('PointerUp', at, more)),
    click: (at) => ui.down(at).step(pointer('PointerUp', at), pointer('Click', at)),
    keys: (...codes) => codes.reduce((_, code) => ui.step({ type: 'KeyDown', code }).step({ type: 'KeyUp', code }), ui),
    pad: (...buttons) =>
      buttons.reduce(
        (_, button) => ui.step({ type: 'GamepadButtonDown', button }, { type: 'GamepadButtonUp', button }).step(),
        ui,
      ),
  });
  return ui.step();
}
