import { messageOf } from '../../core/error.js';
import type { GlobalEvent } from '../../core/event.js';
import { fromJson, type Json } from '../../core/plain-data.js';
import type { GameDefinition } from '../../game/definition.js';
import type { Launch } from '../../game/frame.js';
import { times } from '../../math/times.js';
import { Point } from '../../math/vector2.js';
import { TICKS_PER_SECOND } from '../pacer.js';
import { GRID, versionOf, type Contents } from './contents.js';
import { unpackFile, type ReplayBytes } from './file.js';
import { LIMITS, badReplay, beyond, damaged, quoted } from './limits.js';
import { having, isFlag, isNumber, isOutsideEvent, isSize, isText, isTexts, listOf } from './outside-events.js';

const MAX_TICKS = TICKS_PER_SECOND / 10;

/** A replay that has been checked from end to end. Frames count from 0 here. */
export interface Recording {
  readonly launch: Launch;
  readonly frames: number;
  readonly digest: number;
  readonly trail: Contents['trail'];
  readonly build: Contents['build'];
  /** In seconds. */
  delta(frame: number): number;
  /** The running time at the end of a frame. */
  time(frame: number): number;
  events(frame: number): GlobalEvent[];
  /** What the browser measured under this key, once `frames` frames had begun. */
  measured(key: string, frames: number): number | undefined;
}

function checkForm(json: unknown): asserts json is Contents {
  const isCount = (value: unknown) => Number.isInteger(value) && (value as number) >= 0;
  const fields = {
    game: isText,
    version: isText,
    launch: having({ seed: isCount, flags: isTexts, width: isSize, height: isSize, reducedMotion: isFlag }),
    ticks: listOf((value) => isCount(value) && (value as number) <= MAX_TICKS),
    counts: listOf(isCount),
    shapes: Array.isArray,
    events: listOf(isCount),
    points: listOf(Number.isSafeInteger),
    measures: listOf((row) => Array.isArray(row) && isCount(row[0]) && isText(row[1]) && isNumber(row[2])),
    digest: isCount,
    trail: (value: unknown) => value === undefined || listOf(isCount)(value),
    build: (value: unknown) => value === undefined || isText(value),
  };
  for (const [name, check] of Object.entries(fields)) {
    if (!having({ [name]: check })(json)) throw damaged(`its "${name}" is missing or not valid`);
  }
}

function checkGame({ game, version }: Contents, definition: GameDefinition) {
  const [name, wanted] = [definition.name, versionOf(definition)];
  if (game !== name) throw badReplay(`is of the game ${quoted(game)}, not of "${name}". Use that game.`);
  if (version === wanted) return;
  const [theirs, ours] = [version, wanted].map((text) => (text ? `version ${quoted(text)}` : 'no stated version'));
  throw badReplay(`is of ${theirs} of "${name}", and this is ${ours}. Use the build that recorded it.`);
}

function checkSizes({ ticks, counts, events, shapes }: Contents) {
  if (ticks.length > LIMITS.frames) throw beyond(LIMITS.frames, 'frames');
  if (Math.max(events.length, shapes.length) > LIMITS.events) throw beyond(LIMITS.events, 'events');
  if (counts.some((count) => count > LIMITS.eventsInFrame)) throw beyond(LIMITS.eventsInFrame, 'events in a frame');
  if (ticks.length === 0) throw damaged('it has no frames');
  if (counts.length !== ticks.length || counts.reduce((sum, count) => sum + count) !== events.length) {
    throw damaged('its frames and events do not add up');
  }
}

function inspectShape(shape: Json) {
  let points = 0;
  let event: { type?: unknown } | null;
  try {
    event = fromJson(shape, () => (points++, Point.zero)) as typeof event;
  } catch (error) {
    throw damaged(`in one of its events, ${messageOf(error).slice(0, 80)}`);
  }
  if (isOutsideEvent(event)) return { points, length: JSON.stringify(shape).length };
  throw impossible(event?.type);
}

const impossible = (type: unknown) =>
  badReplay(`holds an event (${isText(type) ? quoted(type) : 'of no type'}) that no browser gives a game. Reject it.`);

/** Turns `points` from differences into coordinates, and gives the index there of each event's first. */
function placePoints({ events, points, shapes }: Contents): Uint32Array {
  const inspected = shapes.map(inspectShape);
  const starts = new Uint32Array(events.length);
  const last: number[] = [];
  let [next, text] = [0, 0];
  events.forEach((index, event) => {
    const shape = inspected[index];
    if (!shape || next + shape.points * 2 > points.length) throw damaged('one of its events is incomplete');
    if ((text += shape.length) > LIMITS.eventText) throw beyond(LIMITS.eventText, 'characters of events');
    starts[event] = next;
    for (let place = 0; place < shape.points * 2; place++, next++) last[place] = points[next] += last[place] ?? 0;
  });
  if (next !== points.length) throw damaged('it has points that belong to no event');
  return starts;
}

/** Item `i` is the sum of the first `i` values. */
function runningTotals(values: readonly number[]): Uint32Array {
  const totals = new Uint32Array(values.length + 1);
  values.forEach((value, index) => (totals[index + 1] = totals[index] + value));
  return totals;
}

/** Reads a replay of this game, or rejects with `bad-replay`. None of the game's code runs. */
export async function readRecording(bytes: ReplayBytes, definition: GameDefinition): Promise<Recording> {
  const contents = await unpackFile(bytes);
  checkForm(contents);
  checkGame(contents, definition);
  checkSizes(contents);
  const { launch, digest, ticks, counts, shapes, events, points } = contents;
  const firstPoints = placePoints(contents);
  const [ends, firstEvents] = [ticks, counts].map(runningTotals);
  const measures = new Map<string, Contents['measures']>();
  for (const row of contents.measures) (measures.get(row[1]) ?? measures.set(row[1], []).get(row[1])!).push(row);

  function eventAt(index: number): GlobalEvent {
    let next = firstPoints[index];
    const event = fromJson(shapes[events[index]], () => Point(points[next++] / GRID, points[next++] / GRID));
    // Its shape has been checked, but not with these points: a stick may be pushed beyond its rim.
    if (isOutsideEvent(event)) return event as GlobalEvent;
    throw impossible((event as GlobalEvent).type);
  }

  return {
    launch,
    digest,
    trail: contents.trail,
    build: contents.build,
    frames: ticks.length,
    delta: (frame) => ticks[frame] / TICKS_PER_SECOND,
    time: (frame) => ends[frame + 1] / TICKS_PER_SECOND,
    events: (frame) => times(counts[frame], (index) => eventAt(firstEvents[frame] + index)),
    measured: (key, frames) => measures.get(key)?.findLast(([since]) => since <= frames)?.[2],
  };
}
