import { toGameError } from '../../core/error.js';
import type { Verification, Verifier } from '../../headless/verify-replay.js';
import { versionOf } from './contents.js';
import { addMessages, isMessage } from './digest.js';
import { badReplay } from './limits.js';
import { Playback } from './playback.js';
import { readRecording } from './recording.js';

/** Runs a replay to its end as fast as it will go. It lives in the game, so that the game's own engine steps it. */
export const verify: Verifier = async (definition, bytes, load, timeLimit) => {
  const deadline = performance.now() + timeLimit * 1000;
  const recording = await readRecording(bytes, definition);
  const messages: Verification['messages'][number][] = [];
  const inputs: Record<string, number> = {};
  let [digest, frame] = [0, 0];
  try {
    const playback = new Playback(definition, recording, load);
    for (let place = await playback.start(); ;) {
      const time = recording.time(frame++);
      for (const { type } of place.events) inputs[type] = (inputs[type] ?? 0) + 1;
      for (const { name, data } of place.commands.filter(isMessage)) messages.push({ name, data, time });
      digest = addMessages(digest, place.commands);
      if (playback.isOver(place)) break;
      if (performance.now() > deadline) {
        const progress = `at frame ${frame} of ${recording.frames}`;
        throw badReplay(`is beyond the time limit of ${timeLimit} seconds, ${progress}. Allow more time.`);
      }
      const next = playback.next(place);
      place = next instanceof Promise ? await next : next;
    }
  } catch (error) {
    throw toGameError(error, 'exception', `the game threw an error in frame ${frame + 1} of the replay`);
  }
  const { seed, flags } = recording.launch;
  const [game, version] = [definition.name, versionOf(definition)];
  const [frames, seconds] = [frame, recording.time(frame - 1)];
  return { game, version, seed, flags, frames, seconds, inputs, messages, matches: digest === recording.digest };
};
