/**
 * Settings screen
 *
 * Every UI component on one screen. Work it by mouse, touch, keyboard, gamepad or screen reader.
 */
import { Gamepads, Outcome, RGBA, Replay, SendToHost, defineGame } from 'game-canvas';
import { UIContext } from 'game-canvas/ui';
import { screen } from './screen.js';
import { Change, DEFAULTS, Poke, Reset, Save, Show, type State } from './settings.js';

const initial: State = { settings: DEFAULTS, status: 'Enter a name to save.' };

export default defineGame({
  name: 'settings',
  config: { width: 680, height: 440, magnification: 2, clearColor: RGBA.fromHex('#10131d'), captureKeys: true },
  events: [Change, Show, Reset, Save, Poke],
  initialModel: () => ({ ...initial, screen }),
  updateModel(context, model, event) {
    switch (event.type) {
      case 'Change': {
        const settings = { ...model.settings, ...event.changes };
        return { ...model, settings, status: settings.name.trim() ? 'Not saved yet.' : initial.status };
      }
      case 'Show':
        return { ...model, window: event.window };
      case 'Reset':
        return { ...model, ...initial, window: undefined };
      case 'Poke':
        return { ...model, status: 'That tickles.' };
      case 'Save':
        return Outcome.of({ ...model, status: `Saved for ${model.settings.name}.` }).addGlobalEvents(
          SendToHost('saved', model.settings),
        );
      default:
        return model.screen.update(UIContext(context, model), event).map((screen) => ({ ...model, screen }));
    }
  },
  present: (context, model) => model.screen.present(UIContext(context, model)),
  plugins: [Gamepads(), Replay()],
});
