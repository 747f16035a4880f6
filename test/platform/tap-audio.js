/** Runs in the page. `playing()` lists each sounding source, and `loudness()` reads what reaches the speakers. */
export function tapAudio() {
  const sources = new Set();
  const outputs = new Map();
  const { start, stop } = AudioBufferSourceNode.prototype;
  const { connect } = AudioNode.prototype;
  const { setValueAtTime } = AudioParam.prototype;
  const values = new Map();
  let analyser;
  AudioParam.prototype.setValueAtTime = function (value, time) {
    values.set(this, value);
    return setValueAtTime.call(this, value, time);
  };
  AudioNode.prototype.connect = function (target) {
    outputs.set(this, target);
    if (target instanceof AudioDestinationNode) {
      window.audioContext = this.context;
      if (analyser?.context !== this.context) analyser = this.context.createAnalyser();
      connect.call(this, analyser);
    }
    return connect.call(this, target);
  };
  AudioBufferSourceNode.prototype.start = function (...args) {
    sources.add(this);
    window.soundsStarted = (window.soundsStarted ?? 0) + 1;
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
  window.loudness = () => {
    const samples = new Float32Array(analyser.fftSize);
    analyser.getFloatTimeDomainData(samples);
    return Math.max(...samples);
  };
}
