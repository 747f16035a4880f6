// The pictures and colours.
import { Asset, Graphic, Material, RGBA, Rectangle, Sprite, framesOf } from 'game-canvas';

export const sheet = Asset.image(new URL('./assets/sheet.png', import.meta.url));

export const colors = {
  night: RGBA.fromHex('#17262f'),
  dawn: RGBA.fromHex('#4d6249'),
  ink: RGBA.fromHex('#1a1230'),
  slate: RGBA.fromHex('#3d4566'),
  mist: RGBA.fromHex('#b4b9d6'),
  cream: RGBA.fromHex('#fff8ea'),
  gold: RGBA.fromHex('#ffd75e'),
  flame: RGBA.fromHex('#ff9440'),
  red: RGBA.fromHex('#ff5470'),
  violet: RGBA.fromHex('#a878f0'),
  blue: RGBA.fromHex('#62d4ff'),
  green: RGBA.fromHex('#8fe060'),
};

const material = Material.Bitmap(sheet);
const cell = (column: number, row: number) => Rectangle(16 * column, 16 * row, 16, 16);

// The white frames lie in the same image, so a crowd is one draw call however many of it flash.
const creature = (place: number) =>
  Sprite(material, {
    walk: { frames: framesOf(cell(2 * place, 0), 2), frameDuration: 0.18 },
    flash: { frames: [{ crop: cell(2 * place, 1) }] },
  }).withRef(8, 11);

export const creatures = {
  hero: creature(0),
  bat: creature(1),
  slime: creature(2),
  skeleton: creature(3),
  wraith: creature(4),
  pumpkin: creature(5).withScale(2),
};

const still = (column: number, row: number) => Graphic(16, 16, material).withCrop(cell(column, row)).withRef(8, 8);

export const items = {
  gem: still(0, 2),
  jewel: still(1, 2),
  heart: still(2, 2),
  bolt: still(3, 2),
  wisps: still(4, 2),
  sparks: still(5, 2),
  flare: still(6, 2),
  storm: still(7, 2),
  boots: still(8, 2),
  magnet: still(9, 2),
  might: still(10, 2),
  haste: still(11, 2),
};

/** Grass comes up most often, and graves least. */
export const scenery = [0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 4, 5, 6].map((column) => still(column, 3));
export const fence = still(7, 3).withScale(2);
