// Plays the platformer with the keyboard. A run is a value, so the bot can try each move before it makes one.
import { launch } from 'game-canvas/headless';

const journeyOf = (run) => run.model.journey;
export const bodyOf = (run) => journeyOf(run).hero.body;
export const isHurt = (run) => journeyOf(run).hurtAt !== undefined;

const isDown = (run) => bodyOf(run).onGround || isHurt(run) || journeyOf(run).hasArrived;
/** It gives up after a while, as a hero who comes down on a mushroom bounces for ever. */
export const land = (run) => run.until((now) => isDown(now) || journeyOf(now).seconds > journeyOf(run).seconds + 5);
const stop = (run) => land(land(run).keyUp('ArrowRight').keyUp('Space').frames(4));

const MOVES = [
  (run) => stop(run.keyDown('ArrowRight').frames(10)),
  (run) => stop(run.keyDown('ArrowRight').frames(3).keyDown('Space')),
  (run) => stop(run.keyDown('Space').frames(12).keyDown('ArrowRight')),
  (run) => stop(run.keyDown('Space')),
  // Back to a mushroom that it has jumped over.
  (run) => stop(run.keyDown('ArrowLeft').frames(16).keyUp('ArrowLeft').frames(4).keyDown('ArrowRight')),
];

/** The lighthouse is to the right and high up. */
const progressOf = (run) => bodyOf(run).position.x - 0.4 * bodyOf(run).position.y;

/** Makes the first move that gets safely nearer, or else waits a moment for a raft to come or an enemy to go. */
function nextMove(run) {
  for (const move of MOVES) {
    const tried = move(run);
    const isNearer = isDown(tried) && progressOf(tried) > progressOf(run) + 4 && !isHurt(tried.frames(12));
    if (isNearer || journeyOf(tried).hasArrived) return tried;
  }
  return run.frames(12);
}

export function playUntil(run, isDone) {
  while (!isDone(run)) {
    const { x, y } = bodyOf(run).position;
    if (journeyOf(run).seconds > 150) throw new Error(`The bot is stuck at ${x}, ${y}.`);
    run = nextMove(run);
  }
  return run;
}

/** A sixtieth of a second, as a game that records replays rounds it. */
const FRAME_SECONDS = 0.0167;

/** A run that also keeps `keys`: for each of its frames, the DOM events that came just before. */
function recording(run, past = []) {
  const after = (next, ...changes) => {
    const frames = Math.round((next.context.time.running - run.context.time.running) / FRAME_SECONDS);
    return recording(next, [past, frames, changes]);
  };
  const unroll = ([before, frames, changes]) =>
    before ? [...unroll(before), ...Array.from({ length: frames }, (_, frame) => (frame ? [] : changes))] : [];
  return {
    model: run.model,
    get keys() {
      return unroll(past);
    },
    keyDown: (code) => after(run.keyDown(code), ['keydown', code]),
    keyUp: (code) => after(run.keyUp(code), ['keyup', code]),
    frames: (count) => after(run.frames(count)),
    until: (isDone) => after(run.until(isDone)),
  };
}

/** Wins from the title screen. Gives the last `model`, and the `keys` that did it. */
export async function recordWin(game) {
  const start = recording(await launch(game, { frameRate: 1 / FRAME_SECONDS }))
    .frames(2)
    .keyDown('Enter')
    .keyUp('Enter')
    .frames(30);
  return playUntil(start, (run) => journeyOf(run).hasArrived);
}
