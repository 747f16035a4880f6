// A game whose model depends on every kind of thing that can enter from outside.
import { Asset, Bundle, BundleLoader, Fill, Flag, Http, Outcome, Point, RGBA, Rectangle } from 'game-canvas';
import { Replay, SendToHost, Shape, Startup, Store, TextBox, defineGame } from 'game-canvas';

const bonus = Asset.json('bonus.json');

export default defineGame({
  name: 'everything',
  version: '2',
  flags: { speed: Flag.number(1) },
  config: { width: 100, height: 50 },
  plugins: [Replay(), { name: 'spy', attach: (session) => (globalThis.session = session) }],
  subSystems: [BundleLoader({ bundles: { bonus: [bonus] } })],
  setup: ({ assets }) => Startup.Success(assets.has(bonus) ? assets.get(bonus) : 0),
  initialModel: () => Outcome.of({ at: Point(10, 10), sum: 0 }, [Store.Load('sum')]),

  updateModel({ dice, time, flags, startupData, bounds }, model, event) {
    const add = (amount) => ({ ...model, sum: model.sum + amount });
    switch (event.type) {
      case 'FrameTick':
        return add(dice.rollFloat() * time.delta * flags.speed + startupData);
      case 'Click':
        return { ...model, at: event.position.add(Point(1, 1)) };
      case 'StoreLoaded':
        return add(event.value ?? 0);
      case 'HttpResponse':
        return Outcome.of(add(event.body[0]), [SendToHost('answered')]);
      case 'HostMessage':
        return add(bounds(TextBox(event.data.text)).width);
      case 'BundleLoaded':
        return Outcome.of(model, [SendToHost('loaded')]);
      case 'KeyDown': {
        const report = [SendToHost('model', model), Store.Save('sum', model.sum)];
        const orders = { KeyL: [Bundle.Load('bonus')], KeyU: [Bundle.Unload('bonus')] };
        const requests = { KeyH: [Http.Get('byte', 'byte', { as: 'bytes' })] };
        return Outcome.of(model, { ...orders, ...requests }[event.code] ?? report);
      }
      default:
        return model;
    }
  },

  present: (_, { at }) => Shape.Box(Rectangle(at.x - 4, at.y - 4, 8, 8), Fill.Color(RGBA.White)),
});
