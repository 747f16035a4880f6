// The plan, as a Tiled map.
import { deflateSync } from 'node:zlib';
import { save } from './picture.js';
import { COLUMNS, PLAN, ROWS, letterAt } from './plan.js';
import { SCENERY } from './scenery.js';
import { TILE, TILE_LAYERS, saveTileset } from './tiles.js';

const FIRST_TILE = 1 + Object.keys(SCENERY).length;
const SCREEN = { width: 320, height: 180 };
/** The top of the screen when the camera is at its lowest, which is where the backdrops are laid out. */
const TOP = ROWS * TILE - SCREEN.height;

let [layerId, objectId] = [0, 0];
const cells = PLAN.flatMap((letters, row) => [...letters].map((letter, column) => ({ letter, column, row })));
const marked = (wanted) => cells.filter(({ letter }) => letter === wanted);

const backdrop = (name, y, parallaxX, parallaxY) =>
  `  <imagelayer id="${++layerId}" name="${name}" offsety="${TOP + y}" parallaxx="${parallaxX}" parallaxy="${parallaxY}" repeatx="1"><image source="${name}.png"/></imagelayer>`;

function tileLayer(name) {
  const gids = Uint32Array.from(cells, ({ column, row }) => {
    const id = TILE_LAYERS[name](column, row);
    return id < 0 ? 0 : FIRST_TILE + id;
  });
  return ` <layer id="${++layerId}" name="${name}" width="${COLUMNS}" height="${ROWS}">
  <data encoding="base64" compression="zlib">${deflateSync(gids).toString('base64')}</data>
 </layer>`;
}

const objectLayer = (name, ...objects) =>
  ` <objectgroup id="${++layerId}" name="${name}">\n${objects.flat().join('\n')}\n </objectgroup>`;

/** An object in the middle of a cell, `down` pixels from its top. */
const object = ({ column, row }, down, attributes, inside = '') =>
  `  <object id="${++objectId}" ${attributes} x="${(column + 0.5) * TILE}" y="${row * TILE + down}">${inside}</object>`;

const points = (letter, attributes, down = TILE) =>
  marked(letter).map((cell) => object(cell, down, attributes, '<point/>'));

function scenery(letter, name) {
  const { width, height } = SCENERY[name];
  const gid = 1 + Object.keys(SCENERY).indexOf(name);
  return marked(letter).map((cell) =>
    object(cell, TILE, `name="${name}" gid="${gid}" width="${width}" height="${height}"`),
  );
}

/** A polyline for each row or column of a letter. */
const paths = (letter, type, down, speed) =>
  marked(letter)
    .filter(({ column, row }) => letterAt(column - 1, row) !== letter && letterAt(column, row - 1) !== letter)
    .map((cell) => {
      let [across, along] = [0, 0];
      while (letterAt(cell.column + across + 1, cell.row) === letter) across++;
      while (letterAt(cell.column, cell.row + along + 1) === letter) along++;
      const properties = `<properties><property name="speed" type="float" value="${speed}"/></properties>`;
      return object(
        cell,
        down,
        `type="${type}"`,
        `${properties}<polyline points="0,0 ${across * TILE},${along * TILE}"/>`,
      );
    });

const layers = [
  ` <group id="${++layerId}" name="backdrop">`,
  backdrop('sky', 0, 0, 0),
  backdrop('clouds', 0, 0.04, 0.02),
  backdrop('mountains', 64, 0.1, 0.06),
  backdrop('hills', 92, 0.22, 0.14),
  backdrop('pines', 76, 0.45, 0.3),
  ' </group>',
  objectLayer('buildings', scenery('H', 'cottage'), scenery('G', 'lighthouse')),
  objectLayer('trees', scenery('T', 'tree')),
  ...['undergrowth', 'ground', 'thorns', 'water'].map(tileLayer),
  objectLayer(
    'things',
    points('S', 'name="start"'),
    points('L', 'type="Lantern"'),
    points('M', 'type="Mushroom"'),
    points('o', 'type="Coin"', TILE / 2),
    paths('b', 'Beetle', TILE - 4.5, 24),
    paths('m', 'Bat', TILE / 2, 34),
    paths('r', 'Raft', 0, 40),
  ),
];

saveTileset();
save(
  'level.tmx',
  `<?xml version="1.0" encoding="UTF-8"?>
<map version="1.10" orientation="orthogonal" renderorder="right-down" width="${COLUMNS}" height="${ROWS}" tilewidth="${TILE}" tileheight="${TILE}" infinite="0" parallaxoriginx="${SCREEN.width / 2}" parallaxoriginy="${TOP + SCREEN.height / 2}" backgroundcolor="#1d1842" nextlayerid="${layerId + 1}" nextobjectid="${objectId + 1}">
 <tileset firstgid="1" source="scenery.tsx"/>
 <tileset firstgid="${FIRST_TILE}" source="tiles.tsx"/>
${layers.join('\n')}
</map>
`,
);
