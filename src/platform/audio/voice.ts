/** One playing of a sound. A source node cannot pause, so a voice keeps its own place and makes a new one. */
export class Voice {
  /** The game's own volume for it, before the element's. */
  volume = 0;
  channel: 'music' | 'effects' = 'effects';
  readonly #context: AudioContext;
  readonly #gain: GainNode;
  readonly #onEnd: () => void;
  #source?: AudioBufferSourceNode;
  #panner?: StereoPannerNode;
  #level?: number;
  #pan = 0;
  #rate = 1;
  /** Seconds into the sound, as of the context's time `#since`. */
  #position = 0;
  #since = 0;

  constructor(
    context: AudioContext,
    readonly buffer: AudioBuffer,
    readonly loop: boolean,
    onEnd: () => void,
  ) {
    this.#context = context;
    this.#onEnd = onEnd;
    this.#gain = context.createGain();
    this.#gain.connect(context.destination);
  }

  setLevel(level: number): void {
    // A panner shares a mono sound's power between the speakers, where without one each gets all of it.
    if (this.#panner && this.buffer.numberOfChannels === 1) level *= Math.SQRT2;
    if (level !== this.#level) this.#gain.gain.setValueAtTime((this.#level = level), this.#context.currentTime);
  }

  setPan(pan: number): void {
    if (pan === this.#pan) return;
    const context = this.#context;
    if (!this.#panner) {
      this.#panner = context.createStereoPanner();
      this.#gain.disconnect();
      this.#gain.connect(this.#panner).connect(context.destination);
    }
    this.#panner.pan.setValueAtTime((this.#pan = pan), context.currentTime);
  }

  setRate(rate: number): void {
    if (rate === this.#rate) return;
    this.#notePosition();
    this.#rate = rate;
    this.#source?.playbackRate.setValueAtTime(rate, this.#since);
  }

  play(): void {
    const { buffer, loop } = this;
    this.#notePosition();
    if (!loop && this.#position >= buffer.duration) return this.#onEnd();
    const source = Object.assign(this.#context.createBufferSource(), { buffer, loop, onended: this.#onEnd });
    source.playbackRate.setValueAtTime(this.#rate, this.#since);
    source.connect(this.#gain);
    source.start(0, this.#position % buffer.duration);
    this.#source = source;
  }

  pause(): void {
    const source = this.#source;
    if (!source) return;
    this.#notePosition();
    this.#source = undefined;
    source.onended = null;
    source.stop();
    source.disconnect();
  }

  stop(): void {
    this.pause();
    this.#gain.disconnect();
    this.#panner?.disconnect();
  }

  #notePosition() {
    const now = this.#context.currentTime;
    if (this.#source) this.#position += (now - this.#since) * this.#rate;
    this.#since = now;
  }
}
