import { messageOf } from '../../core/error.js';
import type { AnyEvent } from '../../core/event.js';
import type { Command } from '../../core/host.js';
import { isPoint, toJson } from '../../core/plain-data.js';
import { stringify } from '../../core/stringify.js';
import type { GameDefinition } from '../../game/definition.js';
import type { Launch } from '../../game/frame.js';
import { TICKS_PER_SECOND } from '../pacer.js';
import { BUILD_STAMP } from './build-stamp.js';
import { GRID, versionOf, type Contents } from './contents.js';
import { packFile } from './file.js';
import { LIMITS } from './limits.js';
import { isOutsideEvent } from './outside-events.js';
import { Trail } from './trail.js';

/** Room in the file for what is not counted as it is added. */
const SPARE_BYTES = 200_000;

const isOnGrid = (value: number) => Object.is(((value * GRID) | 0) / GRID, value);

/** An event as its shape, and the grid coordinates that were taken out of it. */
function split(event: AnyEvent): { shape: string; coordinates: number[] } {
  const coordinates: number[] = [];
  if (!isOutsideEvent(event)) throw new Error(`a replay cannot hold this ${event.type} event`);
  const json = toJson(event, (value) => {
    if (!isPoint(value) || !isOnGrid(value.x) || !isOnGrid(value.y)) return undefined;
    coordinates.push(value.x * GRID, value.y * GRID);
    return { $: 0 };
  });
  return { shape: stringify(json), coordinates };
}

const bytesOf = (text: string) => new TextEncoder().encode(text).length;

/** Writes down all that enters a run. When it cannot go on, it says why, and keeps the frames that it has. */
export class Recorder {
  /** Why the recording ended before the run did. */
  problem?: string;
  readonly #contents: Omit<Contents, 'digest'>;
  readonly #shapes = new Map<string, number>();
  readonly #measured = new Map<string, number>();
  readonly #lastCoordinates: number[] = [];
  readonly #onProblem: (problem: string) => void;
  readonly #trail = new Trail();
  #bytes = SPARE_BYTES;
  #eventText = 0;

  constructor(definition: GameDefinition, launch: Launch, onProblem: (problem: string) => void) {
    const columns = { ticks: [], counts: [], shapes: [], events: [], points: [], measures: [] };
    this.#contents = { game: definition.name, version: versionOf(definition), launch, ...columns };
    this.#bytes += bytesOf(stringify(launch));
    this.#onProblem = onProblem;
  }

  get frames(): number {
    return this.#contents.ticks.length;
  }

  /** Call it before the game sees the events, in case it changes them. */
  addFrame(delta: number, events: readonly AnyEvent[]): void {
    if (this.problem) return;
    try {
      this.#append(Math.round(delta * TICKS_PER_SECOND), events.map(split));
    } catch (error) {
      this.stop(messageOf(error));
    }
  }

  addCommands(commands: readonly Command[]): void {
    if (!this.problem) this.#trail.add(this.frames - 1, commands);
  }

  addMeasure(key: string, value: number): void {
    if (this.problem || this.#measured.get(key) === value) return;
    this.#measured.set(key, value);
    this.#contents.measures.push([this.frames, key, value]);
    this.#bytes += bytesOf(stringify(this.#contents.measures.at(-1))) + 1;
  }

  stop(problem: string): void {
    if (!this.problem) this.#onProblem((this.problem = problem));
  }

  /** The file, up to the last frame. */
  save(): Promise<Uint8Array<ArrayBuffer>> {
    const { digest, marks } = this.#trail;
    return packFile(stringify({ ...this.#contents, digest, trail: marks, build: BUILD_STAMP }));
  }

  #append(ticks: number, parts: ReturnType<typeof split>[]) {
    const contents = this.#contents;
    // Each number is counted at its longest, with its comma.
    this.#bytes += 11;
    for (const { shape, coordinates } of parts) {
      this.#bytes += 7 + coordinates.length * 12 + (this.#shapes.has(shape) ? 0 : bytesOf(shape) + 1);
      this.#eventText += shape.length;
    }
    const isFull =
      this.frames >= LIMITS.frames ||
      this.#bytes > LIMITS.bytes ||
      this.#eventText > LIMITS.eventText ||
      parts.length > LIMITS.eventsInFrame ||
      contents.events.length + parts.length > LIMITS.events;
    if (isFull) throw new Error('it has reached the limits of a replay');

    contents.ticks.push(ticks);
    contents.counts.push(parts.length);
    for (const { shape, coordinates } of parts) {
      if (!this.#shapes.has(shape)) this.#shapes.set(shape, contents.shapes.push(JSON.parse(shape)) - 1);
      contents.events.push(this.#shapes.get(shape)!);
      coordinates.forEach((coordinate, place) => {
        contents.points.push(coordinate - (this.#lastCoordinates[place] ?? 0));
        this.#lastCoordinates[place] = coordinate;
      });
    }
  }
}
