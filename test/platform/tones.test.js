import { expect } from '@open-wc/testing';
import { Asset } from 'game-canvas';
import { SAMPLE_RATE, completeTone, synthesise } from '../../src/platform/audio/tones.js';

const samplesOf = (...tones) => synthesise(tones.map(completeTone));
const between = (samples, from, to) => samples.subarray(from * SAMPLE_RATE, to * SAMPLE_RATE);
const cyclesIn = (samples) => samples.filter((sample, i) => sample > 0 && samples[i - 1] <= 0).length;
const peakOf = (samples) => samples.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);

describe('a synthesised sound', () => {
  it('has the pitch of its note in every wave', () => {
    for (const wave of ['sine', 'triangle', 'square', 'saw']) {
      const cycles = ['A4', 'C4', 'F#5', 'Bb2', 1000].map((pitch) => cyclesIn(samplesOf({ wave, pitch, duration: 1 })));
      [440, 262, 740, 117, 1000].forEach((wanted, i) => expect(cycles[i]).to.be.closeTo(wanted, 1.5));
    }
  });

  it('slides by equal ratios', () => {
    const samples = samplesOf({ pitch: 200, to: 3200, duration: 2 });
    expect(cyclesIn(between(samples, 0.95, 1.05))).to.be.closeTo(80, 1.5);
  });

  it('places each tone in time, starts and ends without a click, and stays in range', () => {
    const samples = samplesOf({ duration: 0.1 }, { wave: 'noise', at: 0.2, duration: 0.3, volume: 1 });
    expect(samples.length).to.equal(0.5 * SAMPLE_RATE);
    expect(peakOf(between(samples, 0.1, 0.2))).to.equal(0);
    expect(peakOf(between(samples, 0.2, 0.3))).to.be.above(0.7);
    expect(peakOf([samples[0], samples.at(-1)])).to.be.below(0.01);
    expect(peakOf(samplesOf({ volume: 1 }, { volume: 1 }, { volume: 1 }))).to.equal(1);
  });

  it('is the same asset when made of the same numbers', () => {
    expect(Asset.synth({ pitch: 'A4' })).to.eql(Asset.synth());
    expect(Asset.synth({ pitch: 441 }).source).not.to.equal(Asset.synth().source);
  });

  it('names the number that is wrong', () => {
    expect(() => Asset.synth({}, { pitch: 'H2' })).to.throw('Asset.synth: "pitch" of tone 2 is H2');
    expect(() => Asset.synth({ wave: 'pulse' })).to.throw('Use sine, triangle, square, saw, noise');
    expect(() => Asset.synth({ duration: 150 })).to.throw('"duration" of tone 1 is 150');
  });
});
