// Synthesises the chime of the wall's toys.
import { writeFileSync } from 'node:fs';
import { pitch, synthesise } from './synth.js';

const partials = [1, 2, 3].map((n) => ({ length: 0.7 / n, from: pitch('C5') * n, wave: 'sine', volume: 0.5 / n }));
writeFileSync('demo/wall/assets/chime.wav', synthesise(partials));
