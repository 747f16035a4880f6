// The lamplighter, as Aseprite exports a sheet.
import { drawn, outlined, packed, save, savePicture, stacked } from './picture.js';

const PALETTE = {
  R: 'f0604f',
  r: 'b23a4e',
  g: 'ffd166',
  w: 'fffbe6',
  f: 'ffd9b0',
  d: 'd9977c',
  e: '2a1a38',
  S: 'fff1d0',
  s: 'd9bfae',
  b: '6b4a5e',
  B: '9a6a5c',
};
const part = (text) => drawn(text, PALETTE);

const head = (eyes) =>
  part(`
    ..rRR.......
    ...rRRR.....
    ...rRRRR....
    ...gggggg...
    .rrRRRRRRRR.
    ...ddddddd..
    ...dff${eyes}..
    ...dfffff...`);
const [AWAKE, BLINKING] = [head('efef'), head('dfdf')];
const COAT = part('.sSSSSS. .rRRSRR. .rRRRRRf rrRRRRR. rrrRRRR.');
const LAMP = part('.B. BBB gwg gwg BBB');
const SCARF = {
  still: part('....s ...ss ...s.'),
  high: part('SS.sS ..SS.'),
  low: part('..SSs SS...'),
  up: part('.S... ..SS. ....s'),
};
const LEGS = {
  stand: part('..b..b.. ..b..b.. ..BB.BB.'),
  stride: part('.bb..bb. Bb....bB ........'),
  land: part('..b..b.. Bb...b.. .....BB.'),
  pass: part('...bb... ..Bbb... ....BB..'),
  tuck: part('..b..bb. .Bb..BB. ........'),
  reach: part('..b..b.. .b....b. .B....BB'),
};

const pose = (duration, legs, scarf, { bob = 0, swing = 0, face = AWAKE } = {}) => ({
  duration,
  image: outlined(
    stacked(24, 20, [
      [LEGS[legs], 8, 17],
      [SCARF[scarf], 4, (scarf === 'up' ? 10 : 12) + bob],
      [COAT, 8, 12 + bob],
      [face, 6, 4 + bob],
      [LAMP, 16, 13 + swing],
    ]),
  ),
});

const TAGS = {
  idle: [
    pose(600, 'stand', 'still'),
    pose(500, 'stand', 'still', { bob: 1, swing: 1 }),
    pose(500, 'stand', 'still'),
    pose(110, 'stand', 'still', { face: BLINKING }),
  ],
  run: [
    pose(90, 'stride', 'high', { bob: -1, swing: -1 }),
    pose(70, 'land', 'high', { swing: -1 }),
    pose(80, 'pass', 'low'),
    pose(60, 'tuck', 'low', { bob: -1 }),
  ],
  jump: [pose(100, 'tuck', 'still', { bob: -1, swing: 1 })],
  fall: [pose(90, 'reach', 'up', { swing: -3 }), pose(90, 'reach', 'high', { swing: -3 })],
};

const poses = Object.values(TAGS).flat();
const { sheet, frames } = packed(poses.map(({ image }) => image));
savePicture('hero.png', sheet);
save(
  'hero.json',
  JSON.stringify({
    frames: Object.fromEntries(
      frames.map((frame, i) => [`hero ${i}.aseprite`, { ...frame, duration: poses[i].duration }]),
    ),
    meta: {
      image: 'hero.png',
      format: 'RGBA8888',
      size: { w: sheet.width, h: sheet.height },
      scale: '1',
      frameTags: Object.entries(TAGS).map(([name, own]) => ({
        name,
        from: poses.indexOf(own[0]),
        to: poses.indexOf(own.at(-1)),
        direction: 'forward',
      })),
    },
  }),
);
