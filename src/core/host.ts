import type { Asset, AssetCollection } from './asset.js';
import type { AnyEvent } from './event.js';

/** How the game's picture maps to the screen. */
export interface View {
  /** The game's size before magnification. The game sees this divided by `magnification`. */
  readonly width: number;
  readonly height: number;
  readonly magnification: number;
  /** The drawing buffer's size in device pixels. */
  readonly pixelWidth: number;
  readonly pixelHeight: number;
}

/** One running game, as the impure parts of the engine see it. */
export interface Host {
  readonly element: HTMLElement;
  /** The box in the shadow root that the picture fills exactly. Overlays go in here, and leave on halt. */
  readonly stage: HTMLElement;
  /** `storage-key`, else the game's name. */
  readonly storageKey: string;
  /** The base URL for relative addresses. */
  readonly baseUrl: string;
  /** Aborts on halt or failure: every listener and request hangs on it. */
  readonly signal: AbortSignal;
  readonly view: View;
  readonly paused: boolean;
  /** @internal Whether a replay is showing. Frames go on, but the live run takes none of its events. */
  isSetAside?: boolean;
  /** From 0 to 1, and 0 while muted. */
  readonly volume: number;
  readonly assets: AssetCollection & {
    /** Loads in parallel. The assets join the collection together, or if one fails, not at all. */
    load(assets: readonly Asset[], onProgress?: (loaded: number, total: number) => void): Promise<void>;
    unload(asset: Asset): void;
  };
  /** @internal Events from outside, waiting for the next frame. */
  readonly inbox: AnyEvent[];
  /** Queues an event for the next frame. This is the only way in, so it must be plain data that a replay can hold. */
  emit<Event extends AnyEvent>(event: Event): void;
  /** Fires a DOM event on the element. */
  notify(type: string, detail?: unknown): void;
  /** This game's one instance of a service, made on first use. */
  service<Instance extends Service>(make: ServiceMaker<Instance>): Instance;
}

/** The impure half of a feature. It frees what it holds when `host.signal` aborts. */
export interface Service {
  /** Runs before the queued events are delivered: the place to poll a device. `ownEvents` will go before them. */
  beforeFrame?(ownEvents: readonly AnyEvent[]): void;
  /** Runs after each frame with what that frame declared for this service, which may be nothing. */
  afterFrame?(declarations: readonly Declaration[], delta: number): void;
  /** Runs when `host.paused` or `host.volume` may have changed. */
  statusChanged?(): void;
}

export type ServiceMaker<Instance extends Service = Service> = (host: Host) => Instance;

/** Something that lasts for as long as each frame's scene declares it, such as music. It brings its own service. */
export interface Declaration {
  /** @internal */
  readonly service: ServiceMaker;
}

export const PERFORM = /* @__PURE__ */ Symbol.for('game-canvas.perform');

/** An event that asks for an effect. It runs at the end of the frame, and only its replies reach the game. */
export interface Command<Type extends string = string> extends AnyEvent {
  readonly type: Type;
  /** @internal */
  readonly [PERFORM]: (host: Host) => void;
}

/** Makes a command. Its data stays readable, so that a headless test can see what a game asked for. */
export const command = <const Data extends AnyEvent>(
  data: Data,
  perform: (host: Host) => void,
): Data & Command<Data['type']> => ({ ...data, [PERFORM]: perform });

export const isCommand = (event: AnyEvent): event is Command => PERFORM in event;
