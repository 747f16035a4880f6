import { onAbort } from '../on-abort.js';

/** The events in which some browser lets audio start. Safari allows it only while one is being handled. */
const GESTURES = ['keydown', 'mousedown', 'pointerup', 'touchend', 'click'];

/** The audio context that the games of one engine share. It runs only while one of them is playing. */
export class Speakers {
  readonly context = new AudioContext();
  readonly #lifetime = new AbortController();
  /** The games that make sound and are not paused. */
  readonly #listeners = new Set<object>();
  /** Whether the context has run since it was made or interrupted, so that resuming it needs no gesture. */
  #unlocked = false;
  /** Stands in for `navigator.userActivation`, which Firefox lacks before 120. */
  #touched = false;

  constructor() {
    const { signal } = this.#lifetime;
    const onGesture = () => {
      this.#touched = true;
      if (!this.#unlocked || this.#listeners.size > 0) this.#resume();
    };
    // They stay after the first gesture, since a call or an alarm locks an iPhone's audio again.
    for (const type of GESTURES) addEventListener(type, onGesture, { signal, capture: true, passive: true });
    this.context.addEventListener('statechange', () => this.#settle(), { signal });
    // The gesture that launched the game came before these listeners, and Safari honours it for only a few seconds.
    // optional-feature userActivation: without it, the next gesture does this.
    if (navigator.userActivation?.isActive) this.#resume();
  }

  /** Whether a sound started now would be heard now. */
  get ready(): boolean {
    // optional-feature userActivation: `#touched` stands in.
    const { hasBeenActive = this.#touched, isActive = this.#touched } = navigator.userActivation ?? {};
    // A browser may allow a familiar site to play sound unasked. The game waits for the player all the same.
    if (!hasBeenActive) return false;
    const { state } = this.context;
    if (state === 'running') return true;
    // Resuming takes a moment. The sound is not lost where it is sure to succeed.
    if (isActive) this.#resume();
    return state === 'suspended' && (this.#unlocked || isActive);
  }

  /** Says whether a game needs the context to run. */
  want(game: object, wanted: boolean): void {
    if (wanted === this.#listeners.has(game)) return;
    this.#listeners[wanted ? 'add' : 'delete'](game);
    // The state may still say `running` while a suspension is on its way.
    if (wanted && this.#unlocked) this.context.resume().catch(() => {});
    else this.#settle();
  }

  close(): void {
    this.#lifetime.abort();
    this.context.close().catch(() => {});
  }

  #resume() {
    if (this.context.state !== 'running') this.context.resume().catch(() => {});
  }

  #settle() {
    const { context } = this;
    const wanted = this.#listeners.size > 0;
    if (context.state !== 'suspended') this.#unlocked = context.state === 'running';
    if (context.state === 'running' && !wanted) context.suspend().catch(() => {});
    // Asked before any gesture, Chromium would only warn.
    // optional-feature userActivation: `#touched` stands in.
    if (wanted && (navigator.userActivation?.hasBeenActive ?? this.#touched)) this.#resume();
  }
}

let shared: Speakers | undefined;
let users = 0;

/** The engine's speakers, which last only while some game holds a sound. */
export function useSpeakers(signal: AbortSignal): Speakers {
  const speakers = (shared ??= new Speakers());
  users++;
  onAbort(signal, () => {
    if (--users > 0) return;
    shared = undefined;
    speakers.close();
  });
  return speakers;
}
