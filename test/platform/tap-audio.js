/** Runs in the page. `playing()` lists each sounding source, and `loudness()` reads what reaches the speakers. */
export function tapAudio() {
  const sources = new Set();
  const outputs = new Map();
  const { start, stop } = AudioBufferSourceNode.prototype;
  const { connect } = AudioNode.prototype;
  const { setValueAtTime } = AudioParam.prototype;
  const values = new Map();
  Object.assign(window, { audioContext: undefined, soundsStarted: 0 });
  window.AudioContext = class extends AudioContext {
    constructor(...args) {
      window.audioContext = super(...args);
      this.addEventListener('statechange', () => (this.hasRun ||= this.state === 'running'));
    }
  };
  let analyser, splitter, ears;
  AudioParam.prototype.setValueAtTime = function (value, time) {
    values.set(this, value);
    return setValueAtTime.call(this, value, time);
  };
  AudioNode.prototype.connect = function (target) {
    outputs.set(this, target);
    if (target instanceof AudioDestinationNode) {
      if (analyser?.context !== this.context) {
        [analyser, ...ears] = [0, 1, 2].map(() => this.context.createAnalyser());
        splitter = this.context.createChannelSplitter(2);
        ears.forEach((ear, side) => connect.call(splitter, ear, side));
      }
      connect.call(this, splitter);
      connect.call(this, analyser);
    }
    return connect.call(this, target);
  };
  AudioBufferSourceNode.prototype.start = function (...args) {
    sources.add(this);
    window.soundsStarted++;
    start.apply(this, args);
  };
  AudioBufferSourceNode.prototype.stop = function (...args) {
    sources.delete(this);
    stop.apply(this, args);
  };
  window.playing = () =>
    [...sources].map((source) => {
      const volume = Number(values.get(outputs.get(source).gain).toFixed(2));
      const rate = values.get(source.playbackRate);
      return `${source.loop ? 'loop' : 'once'} ${volume}${rate === 1 ? '' : ` at ${rate}`}`;
    });
  window.sides = () => ears.map(peakAt);
  window.loudness = () => (analyser ? peakAt(analyser) : 0);
  function peakAt(node) {
    const samples = new Float32Array(node.fftSize);
    node.getFloatTimeDomainData(samples);
    return Math.max(...samples);
  }
}
