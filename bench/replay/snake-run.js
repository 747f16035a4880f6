// Plays Snake without a browser, and records the run with the engine's own pacer and recorder.
import { Dice, Point } from 'game-canvas';
import { AssetSet } from '../../dist/lib/src/headless/asset-set.js';
import { assetLoader } from '../../dist/lib/src/headless/files.js';
import { advance, commandsOf, finishLoading } from '../../dist/lib/src/headless/moment.js';
import { pacer } from '../../dist/lib/src/runtime/pacer.js';
import { Recorder } from '../../dist/lib/src/runtime/replay/recorder.js';

const KEYS = { ArrowUp: [0, -1], ArrowDown: [0, 1], ArrowLeft: [-1, 0], ArrowRight: [1, 0] };

/** The key that takes the snake towards the apple without dying on the next move, if it needs one. */
export function nextKey({ snake, apple, heading, turns }) {
  if (turns.length > 0 || !apple) return undefined;
  const moves = Object.entries(KEYS).map(([code, [dx, dy]]) => {
    const [x, y] = [snake[0].x + dx, snake[0].y + dy];
    const isDeadly = x < 0 || y < 0 || x >= 20 || y >= 14 || snake.some((part) => part.x === x && part.y === y);
    const isStraight = dx === heading.x && dy === heading.y;
    const cost = isDeadly * 99 + Math.abs(apple.x - x) + Math.abs(apple.y - y) - isStraight / 2;
    return { code: isStraight ? undefined : code, cost };
  });
  return moves.sort((a, b) => a.cost - b.cost)[0].code;
}

/**
 * Frames come up to a millisecond early or late, and one in fifty is dropped. A key is held for about a tenth of a
 * second. The mouse wanders over the game in the given share of the frames, from 0 to 1.
 */
export async function recordSnake({ definition, engine }, { minutes = 10, hertz = 60, mouse = 0.1 } = {}) {
  const [bootGame, startGame] = engine;
  const dice = Dice.fromSeed(1);
  const launch = { seed: 7, flags: {}, width: 208, height: 162, reducedMotion: false };
  const recorder = new Recorder(definition, launch, console.warn);
  const game = bootGame(definition, launch.flags);
  const rig = { engine, game, load: assetLoader(import.meta.url), measure: (_, compute) => compute() };
  const assets = new AssetSet(await rig.load(game.assets));
  const state = startGame(game, launch, { assets, measure: rig.measure });
  let moment = { rig, state, assets, saves: new Map(), loading: [], replies: [] };

  const pace = pacer(Infinity);
  const held = new Map();
  for (let slot = 0; slot < minutes * 60 * hertz; slot += dice.rollFloat() < 0.02 ? 2 : 1) {
    const now = (slot * 1000) / hertz + dice.rollFloat() * 2 - 1;
    const events = [];
    const code = moment.state.parts.scene.name === 'play' ? nextKey(moment.state.model.round) : 'Space';
    for (const [code, until] of held)
      if (now > until && held.delete(code)) events.push({ type: 'KeyUp', code, key: code });
    if (code && !held.has(code)) {
      held.set(code, now + 60 + dice.rollFloat() * 60);
      events.push({ type: 'KeyDown', code, key: code });
    }
    if ((now / 10_000) % 1 < mouse) {
      // Whole CSS pixels at a magnification of 3, rounded as the engine rounds them.
      const along = (pace) => Math.round(300 + 200 * Math.sin(now * pace) + dice.rollFloat() * 6) / 3;
      const [x, y] = [0.0021, 0.0013].map((pace) => Math.round(along(pace) * 64) / 64);
      events.push({ type: 'PointerMove', id: 1, kind: 'mouse', position: Point(x, y) });
    }
    const delta = pace(now);
    recorder.addFrame(delta, [...moment.replies, ...events]);
    moment = advance(moment, events, delta);
    if (moment.loading.length > 0) moment = await finishLoading(moment);
  }
  const commands = commandsOf(moment);
  recorder.addCommands(commands);
  return { file: await recorder.save(), messages: commands.filter(({ type }) => type === 'SendToHost') };
}
