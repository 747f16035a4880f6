import type { GamePlugin } from '../define-game.js';
import type { Session } from '../session.js';
import type { ReplayControls } from './controls.js';
import { recordSession } from './record-session.js';
import { verify } from './verify.js';
import { Viewer } from './viewer.js';

function attach(session: Session) {
  const recorder = recordSession(session);
  const viewer = new Viewer(session);
  session.controls.replay = {
    async save() {
      if (!recorder()?.frames) throw new Error('The game has not started. Wait for launch() before saving a replay.');
      return recorder()!.save();
    },
    play: (file) => viewer.play(file),
    seek: (seconds) => viewer.seek(seconds),
    stop: () => viewer.stop(),
    get problem() {
      return recorder()?.problem;
    },
    get playing() {
      return !!viewer.player;
    },
    get time() {
      return viewer.player?.time ?? 0;
    },
    get duration() {
      return viewer.player?.duration ?? 0;
    },
    get speed() {
      return viewer.speed;
    },
    set speed(speed) {
      if (!(speed >= 0 && speed < Infinity)) throw new RangeError(`speed is ${speed}. Use 0 or more, such as 2.`);
      viewer.speed = speed;
    },
  } satisfies ReplayControls;
}

/** The plugin that records every run. The page saves, plays and seeks through `element.controls.replay`. */
/* @__NO_SIDE_EFFECTS__ */
export const Replay = (): GamePlugin => ({ name: 'replay', attach, verify }) as GamePlugin;
