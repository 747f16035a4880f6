// Draws and synthesises everything in demo/snake/assets.
import { writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { pitch, synthesise } from './synth.js';

const save = (name, bytes) => writeFileSync(`demo/snake/assets/${name}`, bytes);

const PALETTE = { r: 'f0505a', d: 'b8323f', w: 'ffd9d0', g: '8fe06a', b: '8a5a3b' };
const APPLE = [
  '.....bgg..',
  '....b.g...',
  '..rrbrrr..',
  '.rwwrrrrr.',
  '.rwrrrrrd.',
  '.rrrrrrrd.',
  '.rrrrrrrd.',
  '.rrrrrrdd.',
  '..rddddd..',
  '...d..d...',
];
const apple = new PNG({ width: 10, height: 10 });
[...APPLE.join('')].forEach((letter, i) => PALETTE[letter] && apple.data.write(`${PALETTE[letter]}ff`, i * 4, 'hex'));
save('apple.png', PNG.sync.write(apple));

const melody = (notes, beat, tone) =>
  notes
    .split(' ')
    .flatMap((note, i) => (note === '-' ? [] : { at: i * beat, length: beat * 1.6, from: pitch(note), ...tone }));

save('eat.wav', synthesise(melody('E5 B5', 0.06, { volume: 0.45 })));
save('start.wav', synthesise(melody('A4 C5 E5 A5', 0.06, { volume: 0.35 })));
save(
  'crash.wav',
  synthesise([
    { length: 0.25, from: 1500, to: 300, wave: 'noise', volume: 0.4 },
    { length: 0.6, from: 300, to: 50 },
  ]),
);

const BEAT = 0.2;
const tune = 'A4 - C5 E5 - D5 C5 - F4 - A4 C5 - E5 C5 - G4 - C5 E5 - G5 E5 C5 D5 - B4 G4 - B4 D5 B4';
const bass = 'A2 E3 A2 E3 F2 C3 F2 C3 C3 G3 C3 G3 G2 D3 G2 B2';
const tones = [
  ...melody(tune, BEAT, { wave: 'sine', volume: 0.35 }),
  ...melody(bass, BEAT * 2, { wave: 'triangle', volume: 0.45, length: 0.4 }),
];
save('music.wav', synthesise(tones, { rate: 8000, seconds: 32 * BEAT }));
