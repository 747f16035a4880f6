// Whatever moves or changes, as a TexturePacker atlas.
import { drawn, outlined, packed, picture, save, savePicture, stacked } from './picture.js';

const PALETTE = {
  V: 'ecd4ff',
  v: 'b48cf2',
  u: '7454c4',
  y: 'ff4f6e',
  w: 'fffbe6',
  g: 'ffd166',
  o: 'ff9a4a',
  I: '8d84ad',
  i: '4c4370',
  n: '2b2548',
  W: 'e0a878',
  x: 'a8705a',
  X: '6b4450',
  C: '7cf0e0',
  c: '35b5c0',
  S: 'e8dcd0',
};
const part = (text) => drawn(text, PALETTE);
const framed = (image) => outlined(stacked(image.width + 2, image.height + 1, [[image, 1, 1]]));

const coin = (half) =>
  picture(10, 10, (x, y) => {
    const reach = Math.hypot((x - 4.5) / half, (y - 4.5) / 4.6);
    if (reach > 1) return undefined;
    if (reach > 0.7) return x + y < 9 ? 'fff3b8' : 'e08a35';
    return x === 5 && reach < 0.6 ? 'e8a23c' : 'ffd166';
  });

const beetle = (legs) =>
  framed(
    part(`
      ....vVVVv.....V
      ..vVVwVVVvv...V
      .vVVVVVvvvvu.V.
      .vvVvvvvvvuuuu.
      vvvvvuvvvuuuyyu
      uvvuvvvvuuuuynu
      .uuuuuuuuuuuuu.
      ${legs}`),
  );

const BAT = part('v...v vv.vv vvvvv vyvyv vvvvv .uwu. ..u..');
const WINGS = ['V..... VVv... VvvV.. .vuvv. ..u.uv', '...... ...... ..VVV. VVvvvv v.u.uv', '...... ...... ....Vv ..VVvv .Vvvu. .Vu... .v....']; // prettier-ignore
function bat(wings) {
  const left = part(wings);
  const right = picture(6, left.height, (x, y) => left.at(5 - x, y));
  return outlined(stacked(19, 11, [[left, 1, 1], [right, 12, 1], [BAT, 7, 2]])); // prettier-ignore
}

const lantern = (glass) =>
  framed(
    part(`
      ....I.... ...IIi... .IIIiiii. IIiiiiiii
      ${glass.replace(/\S+/g, '.i$&i.')}
      .IIiiiii. ...Iii... ${'....I.... '.repeat(3)} ...IIi... ${'....I.... '.repeat(11)}
      ...Iii... ...Iii... ..IIiii..`),
  );

const raft = picture(48, 9, (x, y) => {
  if (y < 5) return PALETTE[y === 0 ? 'W' : y === 4 || x % 8 === 7 ? 'X' : 'x'];
  const fromFloat = Math.min(Math.abs(x - 8.5), Math.abs(x - 38.5));
  return fromFloat < 9 - y && PALETTE[fromFloat < 7 - y ? 'w' : 'C'];
});

const mushroom = part(`
  ....CCCCCC....
  ..CCwwCCCCCC..
  .CCCwwCCCwCCc.
  CCCCCCCCCCCccc
  CwCCCCwCCccccc
  .cccccccccccc.
  .....SSI......
  .....SSI......
  ....SSSII.....`);

const [MIDDLE, FOOT, TOP] = [0.5, 1, 0].map((y) => ({ x: 0.5, y }));
const animation = (name, pivot, images) => images.map((image, i) => [`${name}_${i}`, pivot, image]);
const SPRITES = [
  ...animation('coin', MIDDLE, [4.6, 4.6, 3.6, 2.2, 1, 2.2, 3.6].map(coin)),
  ...animation('beetle', MIDDLE, ['..I..I...I..I..', '.I....I.I....I.'].map(beetle)),
  ...animation(
    'bat',
    MIDDLE,
    [0, 1, 2, 1].map((i) => bat(WINGS[i])),
  ),
  ...animation('lit', FOOT, ['ogggo ggwgg gwwwg gwwwg ogwgo', 'oggoo gwggo gwwgg gwwwg ogwgo', 'ooggo oggwg ggwwg gwwwg ogwgo'].map(lantern)), // prettier-ignore
  ['unlit', FOOT, lantern('nnnIn nnInn nnnnn nninn nninn')],
  ['raft', TOP, raft],
  ['mushroom', FOOT, framed(mushroom)],
];

const { sheet, frames } = packed(SPRITES.map(([, , image]) => image));
savePicture('things.png', sheet);
save(
  'things.json',
  JSON.stringify({
    frames: Object.fromEntries(SPRITES.map(([name, pivot], i) => [`${name}.png`, { ...frames[i], pivot }])),
    meta: { image: 'things.png', format: 'RGBA8888', size: { w: sheet.width, h: sheet.height }, scale: '1' },
  }),
);
