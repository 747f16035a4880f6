import { toGameError } from '../../core/error.js';
import type { Divergence, Verification } from '../../headless/verification.js';
import type { Verifier } from '../../headless/verify-replay.js';
import { isThisBuild } from './build-stamp.js';
import { versionOf } from './contents.js';
import { isMessage } from './digest.js';
import { badReplay } from './limits.js';
import { MeasurementLog } from './measurement-log.js';
import { Playback } from './playback.js';
import { readRecording, type Recording } from './recording.js';
import { Trail } from './trail.js';

function divergenceOf(trail: Trail, recording: Recording): Divergence {
  const first = recording.trail && trail.firstDifference(recording.trail);
  const place = first && { time: recording.time(Math.min(first.frame, recording.frames - 1)), index: first.index };
  return { ...place, sameBuild: isThisBuild(recording.build) };
}

/** Runs a replay to its end as fast as it will go. It lives in the game, so that the game's own engine steps it. */
export const verify: Verifier = async (definition, bytes, load, timeLimit) => {
  const deadline = performance.now() + timeLimit * 1000;
  const recording = await readRecording(bytes, definition);
  const messages: Verification['messages'][number][] = [];
  const inputs: Record<string, number> = {};
  const [trail, log] = [new Trail(), new MeasurementLog()];
  let frame = 0;
  try {
    const playback = new Playback(definition, recording, load, log);
    for (let place = await playback.start(); ;) {
      const time = recording.time(frame++);
      for (const { type } of place.events) inputs[type] = (inputs[type] ?? 0) + 1;
      for (const { name, data } of place.commands.filter(isMessage)) messages.push({ name, data, time });
      trail.add(frame - 1, place.commands);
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
  const measurements = [...log.readings.values()].map(([key, value, at]) => ({
    key,
    value,
    time: recording.time(at - 1),
  }));
  const matches = trail.digest === recording.digest;
  const result = { game, version, seed, flags, frames, seconds, inputs, messages, measurements, matches };
  return matches ? result : { ...result, divergence: divergenceOf(trail, recording) };
};
