// Draws demo/survivors/assets/sheet.png, in cells of 16 pixels: the creatures with two frames each, the same in white,
// the items, and the scenery. demo/survivors/art.ts names the cells in the same order.
import { writeFileSync } from 'node:fs';
import { drawn, outlined, picture, pngOf, stacked } from './platformer/picture.js';

const CELL = 16;

// prettier-ignore
const PALETTE = {
  k: '1a1230', w: 'fff8ea', s: 'ffcfa3', y: 'ffd75e', o: 'ff9440', O: 'c95a24', r: 'ff5470', R: 'b02a50',
  p: 'a878f0', P: '6a42b0', b: '62d4ff', B: '3a7fe0', N: '2a4fa8', g: '8fe060', G: '45a048', e: 'cfd3e8', E: '8a8fb5',
  t: '2c5250', T: '38665c', d: '3d4566', D: '535c85', m: '6b4a4a', v: '6f68a8',
};

/** Reads pictures that stand side by side, each in a column of the text. */
function columns(text) {
  const rows = text.trim().split('\n');
  const cells = rows.map((row) => row.trim().split(' '));
  return cells[0].map((_, i) => drawn(cells.map((row) => row[i]).join(' '), PALETTE));
}

const creatures = [
  `
  .....BB..... ............
  ....BBB..... .....BB.....
  ....BBBB.... ....BBB.....
  ...BBBBB.... ....BBBB....
  ...yyyyyy... ...BBBBB....
  .NBBBBBBBBN. ...yyyyyy...
  ..oosssso... .NBBBBBBBBN.
  ..ooskskso.. ..ooskskso..
  ..osssss..e. ..osssss..e.
  ...rrrrrBsyy ...rrrrrBsyy
  ..rBBBBB..yw .rrBBBBB..yw
  ...BBBBB..yy ...BBBBB..yy
  ..NNBBBBN... ..NNBBBBN...
  ...m...m.... ....m.m.....`,
  `
  p..........p ............
  pp..P..P..pp ....P..P....
  ppp.PPPP.ppp ....PPPP....
  .pppyPPyppp. ..ppyPPypp..
  ..p.PPPP.p.. .pppPPPPppp.
  .....PP..... ppp..PP..ppp
  ............ p..........p
  ............ ............
  ............ ............`,
  `
  ...gggg... ..........
  ..gwgggg.. ...gggg...
  .gwgggggg. .ggwggggg.
  .gggkggkg. ggwggggggg
  .gggkggkg. ggggkggkgg
  .Gggggggg. GgggkggkgG
  .GGggggGG. GGggggggGG
  ..GGGGGG.. .GGGGGGGG.`,
  `
  ..wwwww.. .........
  .wwwwwww. ..wwwww..
  .ewkwwkw. .wwwwwww.
  .ewkwwkw. .ewkwwkw.
  ..ewwww.. .ewkwwkw.
  ...ewe... ..ewwww..
  .eeewwwee ...ewe...
  e.EEeEE.. .eeewwwe.
  ..eewww.. .eEEeEE.e
  ...EeE... ..eewww..
  ..e...e.. ...EeE...
  ..w...ww. ...ww.w..`,
  `
  ...RRRR... ..........
  ..RrrrrR.. ...RRRR...
  .RrrrrrrR. ..RrrrrR..
  .RrkkkkkR. .RrrrrrrR.
  .RrkykykR. .RrkkkkkR.
  .RrkkkkkR. .RrkykykR.
  RRrrkkkrRe .RrkkkkkR.
  eRrrrrrrR. eRrrkkkrRe
  .RrrRrrrR. .RrrrrrrR.
  .RrRRRrRR. .RrrRrrrR.
  .RR.RR.RR. .RRRRRRRR.
  .R..R...R. ..R..R.R..`,
  `
  ......GG...... ..............
  ......G....... ......GG......
  ...oOooOoo.... ......G.......
  .ooOooooOooo.. ..ooOooOooo...
  oooooooooooOo. .ooOooooOoooo.
  oOokkoooookkoo oooooooooooOoo
  oOokyykookyyko oOokkoooookkoo
  oOoooooooooooo oOokyykookyyko
  oOookoookoooko oOoooooooooooo
  OOookyykyyykoO OOookyykyyykoO
  .OOookyyyykoO. OOoookyyyykoOO
  ..OOOOOOOOOO.. .OOOOOOOOOOOO.`,
].flatMap(columns);

const items = [
  `
  ....... ....... ....... ....... .......
  ....... ...y... .rr.rr. ....... ..bbb..
  ...b... ..ywy.. rwrrrrr ...y... .bwwwb.
  ..bwB.. .ywyyo. rrrrrrr ..ywy.. .bwwwb.
  ..bbB.. .yyyoo. .rrrrR. ...y... .bwwwb.
  ...B... ..yoo.. ..rrR.. ....... ..bbb..
  ....... ...o... ...R... ....... .......`,
  `
  ....y.... ....o.... ....yyy.. ..mmmm... .ee...ee. ......eww .mmmmmmm.
  ....y.... ...oo.... ...yyy... ..oooo... .ww...ww. .....ewwe ..e...e..
  ...ywy... ...ooo.o. ..yyy.... ..oooo... .rr...BB. ....ewwe. ..eyyye..
  ..ywwwy.. ..ooyooo. .yyyyyy.. ..oooo... .rr...BB. .y.ewwe.. ...eye...
  yywwwwwyy .ooyyyoo. ....yyy.. ..oooo... .rr...BB. .yywwe... ....y....
  ..ywwwy.. .ooywyyo. ...yyy... ..oooooo. .rr...BB. ..yye.... ...e.e...
  ...ywy... .oywwwyo. ...yy.... ..ooooooo .rrr.BBB. .mmyy.... ..e.y.e..
  ....y.... ..oywyo.. ..yy..... ..ooooooo ..rrrBB.. mm....... ..eyyye..
  ....y.... ...ooo... ..y...... ..OOO.OOO ...rrB... m........ .mmmmmmm.`,
].flatMap(columns);

const scenery = columns(`
  ........ ........ ........ ........ ........ ..DDDD.. ...DD... ...mm...
  ........ ........ ........ ........ ........ .DDDDDd. ...Dd... ..mmmm..
  ........ ........ ........ ........ ........ .DdddDd. .DDDDDd. ..mmmk..
  ........ ........ ........ .v...... ........ .DDDDDd. .ddDddd. mmmmmmmm
  ...T.... ........ ........ vDv..v.. ........ .DddDDd. ...Dd... ..mmmk..
  .t.T.T.. ........ ........ .v..vDv. ..ddd... .DDDDDd. ...Dd... mmmmmmmm
  .tTT.t.. ..t..t.. .tt...t. .t...v.. .dDddd.. tDDDDDdt ..tDd.t. ..mmmk..
  ..tTt... ...tt... ....tt.. .t...t.. .ddddd.d TtTttTtT .tTttTt. ..mmmk..`);

const inCell = (part, top) => stacked(CELL, CELL, [[part, Math.floor((CELL - part.width) / 2), top]]);
const standing = (part) => inCell(part, CELL - 1 - part.height);
const centred = (part) => inCell(part, Math.floor((CELL - part.height) / 2));
const whitened = (part) => picture(CELL, CELL, (x, y) => part.at(x, y) && 'ffffff');

const figures = creatures.map(standing).map(outlined);
const rows = [figures, figures.map(whitened), items.map(centred).map(outlined), scenery.map(standing)];
const parts = rows.flatMap((row, y) => row.map((part, x) => [part, x * CELL, y * CELL]));
writeFileSync('demo/survivors/assets/sheet.png', pngOf(stacked(figures.length * CELL, rows.length * CELL, parts)));
