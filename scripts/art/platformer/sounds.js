// The effects, and eight bars of music.
import { pitch, synthesise } from '../synth.js';
import { save } from './picture.js';

/** Notes one after another, `step` seconds apart. A dash is a rest. */
const tune = (notes, step, tone) =>
  notes.split(/\s+/).flatMap((note, i) => (note === '-' ? [] : { at: i * step, from: pitch(note), ...tone }));

const EFFECTS = {
  jump: [{ length: 0.14, from: 260, to: 560, wave: 'triangle' }],
  land: [{ length: 0.06, from: 130, to: 60, wave: 'triangle', volume: 0.4 }],
  coin: tune('E6 A6', 0.055, { length: 0.15, wave: 'sine', volume: 0.35 }),
  stomp: [
    { length: 0.14, from: 420, to: 110, volume: 0.4 },
    { length: 0.07, from: 1400, wave: 'noise', volume: 0.25 },
  ],
  spring: [{ length: 0.32, from: 140, to: 880, wave: 'sine', volume: 0.6 }],
  hurt: [
    { length: 0.42, from: 440, to: 70, volume: 0.4 },
    { length: 0.25, from: 1800, to: 400, wave: 'noise', volume: 0.25 },
  ],
  lantern: tune('A4 E5 A5 C6', 0.07, { length: 0.45, wave: 'sine', volume: 0.28 }),
  win: tune('C5 E5 G5 C6 - G5 C6 E6', 0.11, { length: 0.6, wave: 'triangle', volume: 0.28 }),
};
for (const [name, tones] of Object.entries(EFFECTS)) save(`${name}.wav`, synthesise(tones));

const BEAT = 0.22;
const MELODY = `E5 - - A4 C5 - E5 -  F5 - E5 - C5 - A4 -  G4 - C5 - E5 - G5 E5  D5 - - - B4 - - -
  E5 - - A4 C5 - E5 -  A5 - G5 - F5 - C5 -  D5 - F5 - E5 - D5 C5  B4 - - - G#4 - B4 -`;
const CHORDS = ['A2 E3 C4', 'F2 C3 A3', 'C3 G3 E4', 'G2 D3 B3', 'A2 E3 C4', 'F2 C3 A3', 'D3 A3 F4', 'E2 B2 G#3'];
const picked = CHORDS.flatMap((chord) => [0, 1, 2, 1, 0, 1, 2, 1].map((i) => chord.split(' ')[i])).join(' ');
const music = [
  ...tune(MELODY, BEAT, { length: 0.8, wave: 'sine', volume: 0.4 }),
  ...tune(picked, BEAT, { length: 0.45, wave: 'triangle', volume: 0.3 }),
];
save('music.wav', synthesise(music, { rate: 8000, seconds: 64 * BEAT }));
