import { Asset, RGBA, TextBox } from 'game-canvas';

export const outfit = Asset.font(
  new URL('../../node_modules/@fontsource-variable/outfit/files/outfit-latin-wght-normal.woff2', import.meta.url),
);

export const lettering = (text: string, size: number, weight = 500): TextBox =>
  TextBox(text).withFontFamily(outfit).withFontSize(size).withFontWeight(weight);

const hex = RGBA.fromHex;

export const colors = {
  felt: hex('#17624a'),
  deepFelt: hex('#0c3b2e'),
  pale: hex('#bfe3d2'),
  paper: hex('#fffdf7'),
  edge: hex('#9aa59c'),
  black: hex('#1f2633'),
  red: hex('#cf2b3a'),
  gold: hex('#ffcf56'),
  amber: hex('#e0a030'),
  navy: hex('#27467f'),
  sky: hex('#7fa3df'),
  skin: hex('#f8d8b8'),
};
