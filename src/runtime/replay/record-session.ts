import { TICKS_PER_SECOND } from '../pacer.js';
import type { Session } from '../session.js';
import { Recorder } from './recorder.js';

/** Records a session from its launch. Gives a function that finds the recorder, once there is one. */
export function recordSession(session: Session): () => Recorder | undefined {
  const { definition } = session;
  let recorder: Recorder | undefined;

  session.hook('record', {
    begin(next, launch) {
      recorder = new Recorder(definition, launch, (problem) =>
        console.warn(`<game-canvas game="${definition.name}">: the recording ends here: ${problem}.`),
      );
      return next(launch);
    },
    step(next, seconds, events) {
      // The game must see the time exactly as the file holds it.
      const delta = Math.round(seconds * TICKS_PER_SECOND) / TICKS_PER_SECOND;
      if (session.state.frame !== recorder!.frames) recorder!.stop('a tool moved the game to another frame');
      recorder!.addFrame(delta, events);
      const frame = next(delta, events);
      recorder!.addCommands(frame.commands);
      return frame;
    },
    measure(next, key, compute) {
      const value = next(key, compute);
      if (Number.isFinite(value)) recorder?.addMeasure(key, value);
      return value;
    },
  });
  return () => recorder;
}
