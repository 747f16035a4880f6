import { Asset } from 'game-canvas';

const swish = (at: number, volume: number) =>
  ({ wave: 'noise', pitch: 5000, to: 1800, duration: 0.06, at, volume }) as const;
const chime = (pitch: string, at: number, duration = 0.3) =>
  ({ wave: 'sine', pitch, at, duration, volume: 0.25 }) as const;

export const sounds = {
  turn: Asset.synth(swish(0, 0.1)),
  place: Asset.synth(swish(0, 0.08), { wave: 'sine', pitch: 190, to: 110, duration: 0.07, at: 0.03, volume: 0.35 }),
  home: Asset.synth(chime('C5', 0)),
  refuse: Asset.synth({ wave: 'triangle', pitch: 150, to: 120, duration: 0.12, volume: 0.3 }),
  deal: Asset.synth(swish(0, 0.07), ...[...Array(13).keys()].map((index) => swish(0.07 * (index + 1), 0.06))),
  win: Asset.synth(chime('C5', 0.2), chime('E5', 0.32), chime('G5', 0.44), chime('C6', 0.56, 1), chime('E5', 0.56, 1)),
};
