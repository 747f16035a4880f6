// The options of Export Sprite Sheet that change the list of frames, or what a frame's boxes mean.
import { expect } from '@open-wc/testing';
import { Rectangle } from 'game-canvas';
import { Format, SheetSprite, SliceGraphic, slicesAt } from 'game-canvas/formats';
import { createStage, picture } from '../render/stage.js';
import { load, refusal } from './files.js';
import { box, strip } from './sheet-files.js';

const stage = createStage();
const open = (name) => load(Format.aseprite, `cases/${name}`);
const namesOf = ({ value }, tag) => value.cycle(tag).frames.map(({ name }) => name);
const tag = (name, from, to) => ({ name, from, to });

/** A hash, written by hand since keys may be numbers or repeat. The frames are red, green, blue and yellow in turn. */
function exported(names, meta, more = () => ({}), image = strip) {
  const frames = names.map(
    (name, x) => `"${name}": ${JSON.stringify({ frame: box(x % 4, 0, 1, 1), duration: 100, ...more(x) })}`,
  );
  const about = JSON.stringify({ app: 'https://www.aseprite.org/', image: 'a.png', ...meta });
  return load(Format.aseprite, 'a.json', { 'a.json': `{"frames": {${frames}}, "meta": ${about}}`, 'a.png': image });
}

const played = (sheet, name, width = 1) =>
  sheet.value
    .cycle(name)
    .frames.map((_, index) => stage.draw(SheetSprite(sheet, name).at(index / 10 + 0.05), { width, height: 1 }).rows[0])
    .join(' ');

describe('Aseprite’s Item Filename', () => {
  it('may be a number', async () => {
    const sheet = await open('ase-padded-numbers.json');
    expect([namesOf(sheet, 'idle'), sheet.warnings]).to.eql([['00', '01'], []]);
  });

  it('keeps the tags right if a tool has sorted the names', async () => {
    const sheet = await exported(['a 1.ase', 'a 2.ase', 'a 0.ase'], { frameTags: [tag('go', 0, 1)] });
    expect([played(sheet, 'go'), sheet.warnings]).to.eql(['B R', []]);
  });

  it('may repeat, count from 1, or hold signs of JSON', async () => {
    for (const names of [
      ['a', 'a', 'b', 'b'],
      ['1', '2', '3', '4'],
      ['}', '\\",', '{[', 'frames'],
      ['a_0', 'a_1', 'go_0', 'go_1'],
    ]) {
      const sheet = await exported(names, { frameTags: [tag('go', 2, 3)] });
      expect([played(sheet, 'go'), sheet.warnings], `${names}`).to.eql(['B Y', []]);
    }
  });

  it('brings a warning if it shows a shift that it cannot undo', async () => {
    const shifted = [
      ['go_0', 'go_1', 'stop_0', 'stop_1'],
      ['go_0', 'go_2', 'stop_0', 'stop_1'].map((name) => `x${name}`),
      ['one 0.ase', 'one 1.ase', 'one 2.ase', 'two 0.ase'],
      ['a 1.ase', 'a 2.ase', 'a 3.ase', 'a 4.ase'],
    ];
    for (const names of shifted) {
      const { warnings } = await exported(names, { frameTags: [tag('go', 1, 1)] });
      expect(warnings.join(), `${names}`).to.match(/^a.json, frames: .*Ignore Empty/);
    }
  });
});

describe('Aseprite’s export options', () => {
  it('Ignore Empty leaves gaps, which are played as empty frames', async () => {
    const sheet = await open('ase-ignore-empty.json');
    expect(namesOf(sheet, 'blink')).to.eql(['hero 0.aseprite', '']);
    expect(namesOf(sheet, 'walk')).to.eql(['hero 2.aseprite', 'hero 3.aseprite']);
    expect(sheet.warnings.join()).to.match(/frames: frames of "blink" were left out, as Ignore Empty does/);
    const ends = await exported(['a 1.ase', 'a 3.ase'], { frameTags: [tag('go', 0, 4)] });
    expect(played(ends, 'go')).to.equal('. R . G .');
    const layered = await exported(['a (x) 0.ase', 'a (y) 0.ase'], { frameTags: [tag('go', 0, 1)] });
    expect(played(layered, 'go')).to.equal('G .');
  });

  it('a part of the frames is refused if tags run past it', async () => {
    const loading = exported(['a 0.ase', 'a 1.ase'], { frameTags: [tag('go', 2, 3)] });
    expect(await refusal(loading)).to.contain('Export all frames, with Ignore Empty off');
  });

  it('Split Layers gives frames that are drawn together, and each alone by its name', async () => {
    const real = await open('ase-split-layers.json');
    const drawn = [];
    const material = () => ({ paint: (_, { crop }) => drawn.push(crop.x) });
    stage.draw(SheetSprite(real, 'walk').at(0.15).withMaterial(material));
    expect([drawn, real.warnings]).to.eql([[8, 24], []]);

    const names = ['a (body) 0.ase', 'a (body) 1.ase', 'a (hat (red)) 0.ase', 'a (hat (red)) 1.ase'];
    const placed = (index) => ({ spriteSourceSize: box(index === 2 ? 1 : 0, 0, 1, 1), sourceSize: { w: 2, h: 1 } });
    const layers = [{ name: 'body' }, { name: 'hat (red)', blendMode: 'multiply' }];
    const sheet = await exported(names, { layers }, placed);
    expect([played(sheet, undefined, 2), played(sheet, 'a (body) 1', 2)]).to.eql(['RB Y.', 'G.']);
    expect(sheet.warnings.join()).to.match(/meta.layers\[1\]: with Split Layers, blend modes/);
  });

  it('Split Tags regroups the frames, without those that have no tag', async () => {
    const frameTags = [tag('run', 2, 3), tag('hit 2', 3, 3), tag('idle', 0, 0)];
    const sheet = await exported(['a #run 0.ase', 'a #run 1.ase', 'a #hit 2.ase', 'a #idle 0.ase'], { frameTags });
    expect([played(sheet, 'run'), played(sheet, 'hit 2'), played(sheet, 'idle'), sheet.warnings]).to.eql([
      'R G',
      'G',
      'Y',
      [],
    ]);
  });

  it('Inner Padding and Split Grid do not move the picture', async () => {
    const sourceSize = { w: 1, h: 1 };
    const padded = () => ({ frame: box(0, 0, 3, 3), spriteSourceSize: box(0, 0, 1, 1), sourceSize });
    expect(played(await exported(['a'], {}, padded, picture('___', '_G_', '___')))).to.equal('G');
    const cells = (x) => ({ spriteSourceSize: box(x, 0, 1, 1), sourceSize });
    expect(played(await exported(['a.ase', 'a.ase'], {}, cells))).to.equal('R G');
  });

  it('a stale image and two tags of one name bring warnings', async () => {
    const { warnings } = await exported(['a'], { size: { w: 8, h: 1 }, frameTags: [tag('go', 0, 0), tag('go', 0, 0)] });
    expect(warnings[0]).to.match(/^a.json, meta.size: test.png was 8×1 .* is 4×1/);
    expect(warnings[1]).to.match(/^a.json, meta.frameTags\[1\]: an earlier tag is named "go"/);
  });
});

describe('Aseprite’s slices', () => {
  it('have no box before their first key', async () => {
    const sheet = await open('ase-late-slice.json');
    const boxes = [0, 1, 2, 3].map((frame) => sheet.value.slice('sword', frame).bounds);
    expect(boxes).to.eql([Rectangle.zero, Rectangle.zero, Rectangle(4, 0, 4, 4), Rectangle(4, 0, 4, 4)]);
    expect([1, 2].map((frame) => slicesAt(sheet.value, frame, 'sword').length)).to.eql([0, 1]);
    const drawn = (frame) => stage.draw(SliceGraphic(sheet, 'sword').withFrame(frame).withSize(2, 1)).rows[0];
    expect([drawn(1) === '........', drawn(2) === '........']).to.eql([true, false]);
  });

  it('may share a name', async () => {
    const { value } = await open('ase-late-slice.json');
    expect(slicesAt(value, 0, 'hit').map(({ bounds }) => bounds.x)).to.eql([0, 5]);
    expect(slicesAt(value, value.frame(3)).map(({ name }) => name)).to.eql(['sword', 'hit', 'hit']);
  });

  it('count the frames of the timeline', async () => {
    const slices = [{ name: 'hit', keys: [{ frame: 3, bounds: box(0, 0, 1, 1) }] }];
    const { value } = await exported(['a 0.ase', 'a 2.ase', 'a 3.ase'], { slices });
    expect(value.frames.map((frame) => slicesAt(value, frame).length)).to.eql([0, 0, 1]);
  });
});
