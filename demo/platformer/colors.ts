import { RGBA } from 'game-canvas';

export const colors = {
  night: RGBA.fromHex('#1d1842'),
  plum: RGBA.fromHex('#492e6d'),
  dusk: RGBA.fromHex('#ab9fd8'),
  haze: RGBA.fromHex('#d9bfd6'),
  cream: RGBA.fromHex('#fff1d0'),
  gold: RGBA.fromHex('#ffd166'),
  flame: RGBA.fromHex('#ff9a4a'),
  red: RGBA.fromHex('#f0604f'),
  violet: RGBA.fromHex('#b48cf2'),
  teal: RGBA.fromHex('#7cf0e0'),
};
