// A tiny synthesiser for the demos' sounds.

/** The pitch of a note such as `A4` or `F#3`, in hertz. */
export function pitch(note) {
  const [, letter, sharp, octave] = /^([A-G])(#?)(\d)$/.exec(note);
  return 440 * 2 ** (('C D EF G A B'.indexOf(letter) + sharp.length - 9) / 12 + Number(octave) - 4);
}

/** Each gives the height of a wave after so many cycles. */
const WAVES = {
  sine: (cycles) => Math.sin(cycles * 2 * Math.PI),
  square: (cycles) => (cycles % 1 < 0.5 ? 0.6 : -0.6),
  triangle: (cycles) => 4 * Math.abs((cycles % 1) - 0.5) - 1,
  noise: (cycles) => ((Math.abs(Math.sin(Math.floor(cycles * 2) * 78.233)) * 43758.5453) % 2) - 1,
};

/**
 * Mixes tones into an 8-bit mono WAV file. A tone is `{ at, length, from, to, wave, volume }`: it starts `at` seconds,
 * slides between two pitches in hertz, and dies away.
 */
export function synthesise(tones, { rate = 11025, seconds } = {}) {
  const duration = seconds ?? Math.max(...tones.map(({ at = 0, length }) => at + length));
  const samples = new Float64Array(Math.round(duration * rate));
  for (const { at = 0, length, from, to = from, wave = 'square', volume = 0.5 } of tones) {
    let cycles = 0;
    for (let i = 0; i < length * rate; i++) {
      const progress = i / (length * rate);
      cycles += (from * (to / from) ** progress) / rate;
      // Without a few milliseconds of attack, every tone begins with a click.
      const envelope = Math.min(1, i / (0.004 * rate)) * (1 - progress) ** 1.5;
      // What rings past the end wraps round, so that a loop has no seam.
      samples[(Math.round(at * rate) + i) % samples.length] += WAVES[wave](cycles) * envelope * volume;
    }
  }
  return wav(samples, rate);
}

function wav(samples, rate) {
  const header = Buffer.alloc(44);
  header.write('RIFF', 0);
  header.writeUInt32LE(36 + samples.length, 4);
  header.write('WAVEfmt ', 8);
  header.writeUInt32LE(16, 16); // the size of the format block
  header.writeUInt16LE(1, 20); // uncompressed
  header.writeUInt16LE(1, 22); // channels
  header.writeUInt32LE(rate, 24);
  header.writeUInt32LE(rate, 28); // bytes a second
  header.writeUInt16LE(1, 32); // bytes a sample
  header.writeUInt16LE(8, 34); // bits a sample
  header.write('data', 36);
  header.writeUInt32LE(samples.length, 40);
  return Buffer.concat([header, Uint8Array.from(samples, (x) => Math.round(128 + 127 * Math.max(-1, Math.min(1, x))))]);
}
