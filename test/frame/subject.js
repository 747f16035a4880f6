// The game that the contract tests run in both elements. The page drives it by messages, and it answers in kind.
import { Asset, Fill, Flag, FullScreen, Outcome, RGBA, Replay, Scene, SceneEvent, SendToHost } from 'game-canvas';
import { Shape, Store, defineGame } from 'game-canvas';
import { Portal } from 'game-canvas/portal';

const note = Asset.text('note.txt');
const PASSED_ON =
  /^(KeyDown|Click|FocusChange|FullScreenChange|FlagsChanged|ViewportResize|Store.*|Portal.*Ended|PortalInfo)$/;

const ORDERS = {
  echo: (data) => [SendToHost('echo', data)],
  note: (_, { assets }) => [SendToHost('note', assets.get(note))],
  report: (_, { flags, viewport, dice }, frames) => [
    SendToHost('report', { lives: flags.lives, size: [viewport.width, viewport.height], frames, dice: !!dice }),
  ],
  scene: (name) => [SceneEvent.JumpTo(name)],
  save: (value) => [Store.Save('slot', value), SendToHost('saving')],
  load: () => [Store.Load('slot')],
  list: () => [Store.List()],
  clear: () => [Store.Clear()],
  play: () => [Portal.Ready(), Portal.PlayStarted(), Portal.Score(7), Portal.GetInfo()],
  reward: () => [Portal.RewardedAd('life')],
  crash() {
    throw new Error('<b>on purpose</b>');
  },
};

export default defineGame({
  name: 'subject',
  config: { width: 200, height: 100, magnification: 2 },
  flags: { color: Flag.color(RGBA.Red), lives: Flag.integer(3) },
  assets: [note],
  plugins: [Replay()],
  scenes: [Scene({ name: 'first' }), Scene({ name: 'second' })],
  initialModel: () => 0,
  updateModel(context, frames, event) {
    if (event.type === 'FrameTick') return frames + 1;
    if (event.type === 'HostMessage') return Outcome.of(frames, ORDERS[event.name](event.data, context, frames));
    const toggle = event.type === 'KeyDown' && event.code === 'KeyF' ? [FullScreen.Toggle] : [];
    return Outcome.of(frames, PASSED_ON.test(event.type) ? [SendToHost(event.type, event), ...toggle] : []);
  },
  present: ({ viewport, flags }) => Shape.Box(viewport, Fill.Color(flags.color)),
});
