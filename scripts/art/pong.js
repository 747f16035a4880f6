// Writes the sounds of the Pong demo.
import { writeFileSync } from 'node:fs';
import { pitch, synthesise } from './synth.js';

const tune = (notes, beat, wave) =>
  notes.map((note, i) => ({ at: i * beat, length: 1.8 * beat, from: pitch(note), wave, volume: 0.4 }));

const SOUNDS = {
  paddle: [{ length: 0.09, from: pitch('A4'), to: pitch('B4') }],
  wall: [{ length: 0.07, from: pitch('A3'), wave: 'triangle', volume: 0.7 }],
  won: tune(['C5', 'E5', 'G5', 'C6'], 0.06, 'square'),
  lost: [
    { length: 0.35, from: pitch('E3'), to: pitch('E2') },
    { length: 0.15, from: 900, wave: 'noise', volume: 0.25 },
  ],
};

for (const [name, tones] of Object.entries(SOUNDS)) {
  writeFileSync(new URL(`../../demo/pong/assets/${name}.wav`, import.meta.url), synthesise(tones));
}
