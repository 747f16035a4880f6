import type { AnyEvent } from '../core/event.js';
import type { Declaration } from '../core/host.js';
import { bootGame, type BootedGame } from '../game/boot.js';
import { readSize } from '../game/config.js';
import type { GameDefinition } from '../game/definition.js';
import { rawFlags, type FlagTexts } from '../game/flags/raw-flags.js';
import { readFlags } from '../game/flags/read-flags.js';
import { startGame, stepGame, type Environment, type Frame, type GameState, type Launch } from '../game/frame.js';
import { seedFrom } from '../game/seed.js';
import { keyboard } from '../platform/input/keyboard.js';
import { pointer } from '../platform/input/pointer.js';
import { watchScrolling } from '../platform/input/scrolling.js';
import { onAbort } from '../platform/on-abort.js';
import { openScreen, type Screen } from '../platform/screen.js';
import { watchSurroundings } from '../platform/surroundings.js';
import { setTicking } from '../platform/ticker.js';
import type { SceneUpdateFragment } from '../scene/fragment.js';
import { GameHost } from './game-host.js';
import { pacer } from './pacer.js';
import type { Embedding, Mounted } from './protocol.js';

/** Enough to show what is wrong, and a bound on a warning that differs in every frame. */
const MAX_WARNINGS = 50;

/** One run of a game in a browser: it joins the pure frame to the platform. Plugins may wrap its public members. */
export class Session implements Mounted {
  readonly host: GameHost;
  readonly environment: Environment;
  readonly controls: Record<string, unknown> = {};
  /** Set by `start`, in this order. */
  game!: BootedGame;
  screen!: Screen;
  state!: GameState;
  scene?: SceneUpdateFragment;

  readonly #warnings = new Set<string>();
  #pace?: ReturnType<typeof pacer>;
  #viewport = { width: 0, height: 0 };
  #drawnView?: object;

  constructor(
    readonly definition: GameDefinition,
    readonly embedding: Embedding,
  ) {
    this.host = new GameHost(definition.name, embedding);
    this.environment = { assets: this.host.assets, measure: (_key, compute) => compute() };
  }

  async start(): Promise<void> {
    const { host, embedding } = this;
    const { flags, signal } = embedding;
    this.game = bootGame(this.definition, flags);
    const { config, assets } = this.game;
    embedding.setSize(readSize(config, flags));

    host.assets.timeout = config.assetTimeout;
    await host.assets.load(assets, (loaded, total) => host.notify('game-progress', { loaded, total }));
    signal.throwIfAborted();

    this.screen = openScreen(host.stage, signal, (lost) => {
      this.#drawnView = undefined;
      embedding.hold('context-lost', lost);
    });
    host.service(keyboard);
    host.service(pointer);
    watchScrolling(host, config);
    onAbort(signal, () => setTicking(this.#tick, false));

    const seed = seedFrom(rawFlags(flags).get('seed') || `${Math.random()}`);
    this.#viewport = this.#measureViewport();
    this.state = this.begin({ seed, flags, ...this.#viewport, reducedMotion: watchSurroundings(host) });
    this.advance(0);
    this.refresh();
  }

  /** The pure start. */
  begin(launch: Launch): GameState {
    return startGame(this.game, launch, this.environment);
  }

  /** The pure step. Everything that enters the game from outside passes through here. */
  step(delta: number, events: readonly AnyEvent[]): Frame {
    return stepGame(this.game, this.state, delta, events, this.environment);
  }

  /** A whole frame: input, step, picture, effects. */
  advance(delta: number): void {
    const { host } = this;
    for (const service of host.services.values()) service.beforeFrame?.();
    const { state, scene, commands } = this.step(delta, host.inbox.splice(0));
    this.state = state;
    this.scene = scene;
    this.#declare(this.draw(), delta);
    host.perform(commands);
  }

  /** Draws the current scene, and returns all that it declares. */
  draw(): Declaration[] {
    const { view, signal } = this.host;
    const scene = this.scene!;
    const declarations = [...scene.declarations];
    this.#drawnView = view;
    this.screen.draw(scene, {
      ...this.environment,
      time: this.state.context.time.running,
      view,
      signal,
      clearColor: this.game.config.clearColor,
      declare: (declaration) => declarations.push(declaration),
      warn: (message) => this.#warn(message),
    });
    return declarations;
  }

  refresh(): void {
    const { host } = this;
    if (!this.scene || host.signal.aborted) return;
    this.guard(() => {
      const viewport = this.#measureViewport();
      if (viewport.width !== this.#viewport.width || viewport.height !== this.#viewport.height) {
        host.emit({ type: 'ViewportResize', ...(this.#viewport = viewport) });
      }
      if (host.paused) this.#pace = undefined;
      setTicking(this.#tick, !host.paused);
      for (const service of host.services.values()) service.statusChanged?.();
      if (host.view !== this.#drawnView) this.draw();
    });
  }

  setFlags(flags: FlagTexts): void {
    readFlags(flags, this.definition.flags);
    const size = readSize(this.game.config, flags);
    this.host.emit({ type: 'FlagsChanged', flags });
    this.embedding.setSize(size);
  }

  send(name: string, data: unknown): void {
    this.host.emit({ type: 'HostMessage', name, data });
  }

  /** Runs game code, so that what it throws ends this game and nothing else. */
  guard(run: () => void): void {
    try {
      run();
    } catch (error) {
      this.embedding.fail(error);
    }
  }

  readonly #tick = (now: number) => {
    const delta = (this.#pace ??= pacer(this.game.config.frameRateLimit))(now);
    if (delta !== undefined) this.guard(() => this.advance(delta));
  };

  #measureViewport() {
    const { width, height, magnification } = this.host.view;
    return { width: width / magnification, height: height / magnification };
  }

  #declare(declarations: readonly Declaration[], delta: number) {
    for (const { service } of declarations) this.host.service(service);
    for (const [maker, service] of this.host.services) {
      service.afterFrame?.(
        declarations.filter((declaration) => declaration.service === maker),
        delta,
      );
    }
  }

  #warn(message: string) {
    if (this.#warnings.has(message) || this.#warnings.size >= MAX_WARNINGS) return;
    this.#warnings.add(message);
    console.warn(`<game-canvas game="${this.definition.name}">: ${message}`);
  }
}
