import { copyData } from '../core/copy-data.js';
import type { AnyEvent, GlobalEvent } from '../core/event.js';
import type { Command } from '../core/host.js';
import type { Context } from '../game/context.js';
import { toFlagTexts } from '../game/flags/raw-flags.js';
import type { SendToHost } from '../game/host-events.js';
import { gamepadEvents, withStickDirections, type GamepadState } from '../game/input/gamepad.js';
import { currentScene } from '../game/scenes/director.js';
import type { SceneUpdateFragment } from '../scene/fragment.js';
import type { SceneNode } from '../scene/node.js';
import { readRecord } from '../platform/storage/answer.js';
import { advance, commandsOf, finishLoading, type Moment } from './moment.js';

/** What a game sent to the page with `SendToHost`. */
export interface GameMessage {
  readonly name: string;
  readonly data: unknown;
}

/** One of the engine's events, or one of the game's own. */
export type ScriptedEvent = GlobalEvent | (AnyEvent & Readonly<Record<string, unknown>>);

const MOUSE = { id: 1, kind: 'mouse' } as const;

const keyOf = (code: string) => (code === 'Space' ? ' ' : (/^(?:Key|Digit)(.)$/.exec(code)?.[1].toLowerCase() ?? code));

/** A game at one moment. Each method gives a later moment and leaves this one as it is, so a test can branch. */
export class HeadlessRun<Model = unknown, ViewModel = unknown> {
  readonly #moment: Moment;

  /** @internal */
  constructor(moment: Moment) {
    this.#moment = moment;
  }

  get model(): Model {
    return this.#moment.state.model as Model;
  }

  get viewModel(): ViewModel {
    return this.#moment.state.viewModel as ViewModel;
  }

  /** What the last frame's functions were handed: time, input, flags, assets, `bounds`. */
  get context(): Context {
    return this.#moment.state.context;
  }

  /** What the last frame presented. */
  get scene(): SceneUpdateFragment {
    return this.#moment.scene;
  }

  /** The nodes of every layer, back to front. A group counts as one. */
  get nodes(): SceneNode[] {
    const contents: unknown[] = this.scene.layers.map((layer) => layer.nodes);
    return contents.flat(Infinity).filter(Boolean) as SceneNode[];
  }

  /** The name of the running scene, in a game that has scenes. */
  get sceneName(): string | undefined {
    return currentScene(this.#moment.state)?.name;
  }

  /** Every command since the launch, oldest first. */
  get commands(): (Command & Readonly<Record<string, unknown>>)[] {
    return commandsOf(this.#moment) as [];
  }

  /** Every message to the page since the launch, oldest first. */
  get messages(): GameMessage[] {
    return commandsOf(this.#moment)
      .filter((command): command is SendToHost => command.type === 'SendToHost')
      .map(({ name, data }) => ({ name, data }));
  }

  /** The game's saves, by key. They live in memory. */
  get saves(): Record<string, unknown> {
    const valueOf = (text: string) => (readRecord(text) as { value: unknown }).value;
    return Object.fromEntries([...this.#moment.saves].map(([key, text]) => [key, valueOf(text)]));
  }

  /** One frame, in which these events arrive. */
  step(...events: ScriptedEvent[]): HeadlessRun<Model, ViewModel> {
    return new HeadlessRun(advance(this.#moment, events));
  }

  frames(count: number): HeadlessRun<Model, ViewModel> {
    if (!(count >= 0 && count < Infinity)) throw new RangeError(`Cannot run for ${count} frames. Give 0 or more.`);
    let moment = this.#moment;
    for (let frame = 0; frame < count; frame++) moment = advance(moment, []);
    return new HeadlessRun(moment);
  }

  /** The number of frames that comes nearest to this time. */
  seconds(seconds: number): HeadlessRun<Model, ViewModel> {
    return this.frames(Math.round(seconds / this.#moment.rig.delta));
  }

  /** Steps until `isDone`, and throws if that takes over `seconds` of game time (default 60). */
  until(isDone: (run: HeadlessRun<Model, ViewModel>) => boolean, { seconds = 60 } = {}): HeadlessRun<Model, ViewModel> {
    const end = this.context.time.running + seconds;
    for (let run = this.frames(0); run.context.time.running <= end; run = run.step()) if (isDone(run)) return run;
    const hint =
      this.#moment.loading.length > 0 ? ' The game is waiting for assets: use "await run.loadBundles()".' : '';
    throw new Error(`${isDone} was still false after ${seconds} seconds of game time.${hint}`);
  }

  /** One frame in which a key, such as `ArrowUp` or `KeyW`, goes down. It stays down. */
  keyDown(code: string, key = keyOf(code)): HeadlessRun<Model, ViewModel> {
    return this.step({ type: 'KeyDown', code, key });
  }

  keyUp(code: string, key = keyOf(code)): HeadlessRun<Model, ViewModel> {
    return this.step({ type: 'KeyUp', code, key });
  }

  /** Two frames: the key goes down in the first and up in the second. */
  press(code: string, key = keyOf(code)): HeadlessRun<Model, ViewModel> {
    return this.keyDown(code, key).keyUp(code, key);
  }

  /** One frame in which the mouse moves to a place in game pixels. */
  pointerMove(x: number, y: number): HeadlessRun<Model, ViewModel> {
    return this.step({ type: 'PointerMove', ...MOUSE, position: this.#point(x, y) });
  }

  pointerDown(x: number, y: number, button = 0): HeadlessRun<Model, ViewModel> {
    return this.step({ type: 'PointerDown', ...MOUSE, position: this.#point(x, y), button });
  }

  /** Ends a drag. It makes no `Click`. */
  pointerUp(x: number, y: number, button = 0): HeadlessRun<Model, ViewModel> {
    return this.step({ type: 'PointerUp', ...MOUSE, position: this.#point(x, y), button, cancelled: false });
  }

  /** Three frames: the mouse moves there, goes down, and comes up with a `Click`. */
  click(x: number, y: number): HeadlessRun<Model, ViewModel> {
    const pointer = { ...MOUSE, position: this.#point(x, y) };
    return this.pointerMove(x, y)
      .pointerDown(x, y)
      .step({ type: 'PointerUp', ...pointer, button: 0, cancelled: false }, { type: 'Click', ...pointer });
  }

  /** One frame from which a pad (default 0) is held like this. What is not given is at rest. */
  gamepad(held: Partial<GamepadState> = {}): HeadlessRun<Model, ViewModel> {
    const { pad = 0, buttons = [], leftTrigger = 0, rightTrigger = 0 } = held;
    const [leftStick, rightStick] = [held.leftStick, held.rightStick].map((at) => this.#point(at?.x ?? 0, at?.y ?? 0));
    const before = this.context.input.gamepads;
    const state = withStickDirections(
      { pad, buttons, leftStick, rightStick, leftTrigger, rightTrigger },
      before.find((other) => other.pad === pad),
    );
    const after = [...before.filter((other) => other.pad !== pad), state].sort((a, b) => a.pad - b.pad);
    return this.step(...gamepadEvents(before, after));
  }

  /** One frame with a `HostMessage`, as from the element's `send`. */
  send(name: string, data?: unknown): HeadlessRun<Model, ViewModel> {
    return this.step({ type: 'HostMessage', name, data: copyData(data) });
  }

  /** One frame in which these flags change, and the others stay. */
  setFlags(flags: Readonly<Record<string, unknown>>): HeadlessRun<Model, ViewModel> {
    return this.step({ type: 'FlagsChanged', flags: { ...this.context.rawFlags.all, ...toFlagTexts(flags) } });
  }

  /** Loads the bundles that the game is waiting for, then runs the two frames that bring it the news. */
  async loadBundles(): Promise<HeadlessRun<Model, ViewModel>> {
    return new HeadlessRun<Model, ViewModel>(await finishLoading(this.#moment)).frames(2);
  }

  #point(x: number, y: number) {
    const [, , , Point] = this.#moment.rig.engine;
    return Point(x, y);
  }
}
