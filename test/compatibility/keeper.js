// The game that each release freezes. Its replays must go on verifying, so never change its rules.
import { Fill, Outcome, Point, RGBA, Rectangle, Replay, SendToHost, Shape, Store, defineGame } from 'game-canvas';

export default defineGame({
  name: 'keeper',
  config: { width: 40, height: 40 },
  plugins: [Replay()],
  initialModel: () => Outcome.of({ score: 0, at: Point.zero, keys: new Set() }, [Store.Load('model')]),
  updateModel({ dice, time }, model, event) {
    const keep = (next) =>
      Outcome.of(next, [Store.Save('model', next, { version: 3 }), SendToHost('score', next.score)]);
    switch (event.type) {
      case 'StoreLoaded':
        if (!event.found) return model;
        return Outcome.of(event.value, [
          SendToHost('loaded', [event.version, event.value.at.length, ...event.value.keys]),
        ]);
      case 'Click':
        return keep({ ...model, at: event.position, score: model.score + dice.roll(1000) });
      case 'KeyDown':
        return keep({ ...model, keys: new Set([...model.keys, event.code]), score: model.score + time.running });
      default:
        return model;
    }
  },
  present: (_, { at }) => Shape.Box(Rectangle(at.x, at.y, 4, 4), Fill.Color(RGBA.Green)),
});
