// Writes the sounds of the Breakout demo.
import { writeFileSync } from 'node:fs';
import { pitch, synthesise } from './synth.js';

const chime = (notes, beat) =>
  notes.split(' ').map((note, i) => ({ at: i * beat, length: 3 * beat, from: pitch(note), wave: 'triangle' }));

const SOUNDS = {
  wall: [{ length: 0.05, from: pitch('G3'), wave: 'sine' }],
  paddle: [{ length: 0.1, from: pitch('C3'), to: pitch('C4'), wave: 'triangle', volume: 0.8 }],
  dent: [1320, 1870].map((from) => ({ length: 0.1, from, wave: 'sine', volume: 0.25 })),
  break: [
    { length: 0.16, from: pitch('C5'), wave: 'triangle' },
    { length: 0.05, from: 2000, wave: 'noise', volume: 0.2 },
  ],
  gift: chime('G4 C5 G5', 0.05),
  miss: [{ length: 0.5, from: pitch('G3'), to: pitch('C2'), volume: 0.45 }],
  clear: chime('C5 E5 G5 E5 G5 C6', 0.08),
};

for (const [name, tones] of Object.entries(SOUNDS)) {
  writeFileSync(new URL(`../../demo/breakout/assets/${name}.wav`, import.meta.url), synthesise(tones));
}
