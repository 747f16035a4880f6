import { copyData } from '../core/copy-data.js';
import type { Declaration } from '../core/host.js';
import { bootGame, type BootedGame } from '../game/boot.js';
import { readSize } from '../game/config.js';
import type { GameDefinition } from '../game/definition.js';
import { rawFlags, type FlagTexts } from '../game/flags/raw-flags.js';
import { readFlags } from '../game/flags/read-flags.js';
import { startGame, stepGame, type Environment, type Frame, type GameState } from '../game/frame.js';
import { seedFrom } from '../game/seed.js';
import { watchInput } from '../platform/input/index.js';
import { onAbort } from '../platform/on-abort.js';
import { Screen } from '../platform/screen.js';
import { watchPageState } from '../platform/page-state.js';
import { setTicking } from '../platform/ticker.js';
import { inLaunchTurn } from '../platform/turns.js';
import type { SceneUpdateFragment } from '../scene/fragment.js';
import { cadence, type Cadence } from './cadence.js';
import { GameHost } from './game-host.js';
import { withHooks, type Hooks, type Phases, type HookGroup } from './hooks.js';
import type { Embedding, Mounted } from './protocol.js';
import { readResolution } from './read-resolution.js';

/** Enough to show what is wrong, and a bound on a warning that differs in every frame. */
const MAX_WARNINGS = 50;

/** One run of a game in a browser: it joins the pure frame to the platform. Plugins join in through `hook`. */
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
  readonly #hooks: [HookGroup, Hooks][] = [];
  readonly #phases: Phases = {
    begin: (launch) => startGame(this.game, launch, this.environment),
    frame: (delta) => this.#frame(delta),
    step: (delta, events) => stepGame(this.game, this.state, delta, events, this.environment),
    draw: (scene, frame) => this.screen.draw(scene, frame),
    measure: (_key, compute) => compute(),
  };
  #run = this.#phases;
  #cadence?: Cadence;
  /** Set during all but the last of several steps that share one picture. */
  #isCatchingUp = false;
  #undeclaredTime = 0;
  #hasStarted = false;
  #viewport = { width: 0, height: 0 };
  #drawnView?: object;

  constructor(
    readonly definition: GameDefinition,
    readonly embedding: Embedding,
  ) {
    this.host = new GameHost(definition.name, embedding);
    this.environment = { assets: this.host.assets, measure: (key, compute) => this.#run.measure(key, compute) };
  }

  /** Adds a plugin's hooks, which run in the order of their groups. */
  hook(group: HookGroup, hooks: Hooks): void {
    this.#hooks.push([group, hooks]);
    this.#run = withHooks(this.#phases, this.#hooks);
  }

  async start(): Promise<void> {
    await inLaunchTurn(() => this.#load());
    await inLaunchTurn(() => this.#begin());
  }

  #load() {
    const { host, embedding } = this;
    const { flags, signal } = embedding;
    signal.throwIfAborted();
    this.game = bootGame(this.definition, flags);
    const { config, assets } = this.game;
    embedding.setSize(readSize(config, flags));

    host.assets.timeout = config.assetTimeout;
    return host.assets.load(assets, (loaded, total) => host.notify('game-progress', { loaded, total }));
  }

  async #begin() {
    const { host, embedding } = this;
    const { flags, signal } = embedding;
    const { config } = this.game;
    signal.throwIfAborted();
    this.screen = new Screen(host.stage, signal, (lost) => {
      this.#drawnView = undefined;
      embedding.hold('context-lost', lost);
    });
    this.#readResolution(flags);
    watchInput(host, config);
    onAbort(signal, () => setTicking(this.#tick, false));

    const seed = seedFrom(rawFlags(flags).get('seed') || `${Math.random()}`);
    this.#viewport = this.#measureViewport();
    this.state = this.#run.begin({ seed, flags, ...this.#viewport, reducedMotion: watchPageState(host) });
    this.advance(0);
    const compiling = this.screen.compiling();
    if (compiling) {
      await compiling;
      signal.throwIfAborted();
      this.#draw();
    }
    this.#hasStarted = true;
    this.refresh();
  }

  /** Runs one frame now, even in a pause. */
  advance(delta: number): void {
    this.#run.frame(delta);
  }

  /** Puts another state and its scene in the place of the current ones, and draws them. */
  show({ state, scene }: Omit<Frame, 'commands'>): void {
    this.state = state;
    this.scene = scene;
    if (!this.host.signal.aborted) this.guard(() => this.#draw());
  }

  /** Draws the current scene again, and gives a 2D canvas that holds it. There is none without a scene or a context. */
  snapshot(): HTMLCanvasElement | undefined {
    return this.scene && this.screen.capture(() => this.#draw());
  }

  /** Starts or ends a silence of a plugin's own, as `embedding.hold` does a pause. */
  mute(reason: string, muted: boolean): void {
    this.host.mutes[muted ? 'add' : 'delete'](reason);
    this.refresh();
  }

  refresh(): void {
    const { host, screen } = this;
    if (!this.#hasStarted || host.signal.aborted) return;
    this.guard(() => {
      screen.revive();
      const viewport = this.#measureViewport();
      if (viewport.width !== this.#viewport.width || viewport.height !== this.#viewport.height) {
        host.emit({ type: 'ViewportResize', ...(this.#viewport = viewport) });
      }
      if (host.paused) this.#cadence = undefined;
      setTicking(this.#tick, !host.paused);
      for (const service of host.services.values()) service.statusChanged?.();
      const needsSharpening = host.paused && screen.resolution.isLowered && screen.isInView;
      if (host.view !== this.#drawnView || needsSharpening) this.#draw();
    });
  }

  setFlags(flags: FlagTexts): void {
    readFlags(flags, this.definition.flags);
    const size = readSize(this.game.config, flags);
    this.host.emit({ type: 'FlagsChanged', flags });
    this.#readResolution(flags);
    this.embedding.setSize(size);
  }

  send(name: string, data: unknown): void {
    // The element may be of a release that does not copy.
    this.host.emit({ type: 'HostMessage', name, data: copyData(data) });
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
    const { screen, host } = this;
    const steps = (this.#cadence ??= cadence(host.stage, screen.resolution, this.game.config.frameRateLimit))(now);
    screen.frameStart = performance.now();
    this.guard(() => {
      while (steps.length > 0 && !host.signal.aborted) {
        this.#isCatchingUp = steps.length > 1;
        this.advance(steps.shift()!);
      }
    });
  };

  #readResolution(flags: FlagTexts) {
    const { resolution } = this.screen;
    const mode = readResolution(this.game.config, this.definition.flags, flags, (message) => this.#warn(message));
    if (mode !== resolution.mode) this.#drawnView = undefined;
    resolution.mode = mode;
  }

  #frame(delta: number) {
    const { host } = this;
    for (const service of host.services.values()) service.beforeFrame?.(this.state.emitted);
    const { state, scene, commands } = this.#run.step(delta, host.inbox.splice(0));
    this.state = state;
    this.scene = scene;
    this.#undeclaredTime += delta;
    if (!this.#isCatchingUp) {
      this.#declare(this.#draw(), this.#undeclaredTime);
      this.#undeclaredTime = 0;
    }
    host.perform(commands);
  }

  /** Draws the current scene, and returns all that it declares. */
  #draw(): Declaration[] {
    const { view, signal } = this.host;
    const scene = this.scene!;
    const declarations = [...scene.declarations];
    this.#drawnView = view;
    if (this.host.paused) this.screen.resolution.rest();
    this.#run.draw(scene, {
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
