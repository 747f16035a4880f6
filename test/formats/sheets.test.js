import { expect } from '@open-wc/testing';
import { Point, Rectangle, framesOf } from 'game-canvas';
import { Format, SheetSprite, SliceGraphic } from 'game-canvas/formats';
import { createStage, environment, picture } from '../render/stage.js';
import { load, refusal } from './files.js';
import { aseprite, atlas, box, page, starling, strip } from './sheet-files.js';

const stage = createStage();
const rowsOf = (node, width, height, more) => stage.draw(node, { width, height, ...more }).rows;

/** The colour of a one-pixel sprite at each tenth of a second. */
const played = (sprite, count) =>
  Array.from({ length: count }, (_, i) => rowsOf(sprite, 1, 1, { time: i / 10 + 0.05 })).join('');

const asArray = ({ frames, ...rest }) => ({
  ...rest,
  frames: Object.entries(frames).map(([filename, frame]) => ({ filename, ...frame })),
});

describe('Format.aseprite', () => {
  const loading = (json, files) =>
    load(Format.aseprite, 'art/hero.json', { 'art/hero.json': json, 'art/strip.png': strip, ...files });

  it('loops all frames for their own durations when there are no tags, from a hash or an array', async () => {
    for (const json of [aseprite(), asArray(aseprite({ frameTags: [] }))]) {
      expect(played(SheetSprite(await loading(json)), 7)).to.equal('RGGBYRG');
    }
  });

  const tags = [
    ['forward', undefined, 'GGBYGGBYGG'],
    ['reverse', undefined, 'YBGGYBGGYB'],
    ['pingpong', undefined, 'GGBYBGGBYB'],
    ['pingpong_reverse', undefined, 'YBGGBYBGGB'],
    ['forward', '2', 'GGBYGGBYYY'],
    ['reverse', '1', 'YBGGGGGGGG'],
    ['pingpong', '1', 'GGBYYYYYYY'],
    ['pingpong_reverse', '2', 'YBGGBYYYYY'],
  ];
  for (const [direction, repeat, expected] of tags) {
    it(`plays a ${direction} tag ${repeat ?? 'endless'} times`, async () => {
      const sheet = await loading(aseprite({ frameTags: [{ name: 'go', from: 1, to: 3, direction, repeat }] }));
      expect(played(SheetSprite(sheet, 'go'), 10)).to.equal(expected);
    });
  }

  it('starts when told, holds a moment, and knows how long it lasts', async () => {
    const sheet = await loading(aseprite({ frameTags: [{ name: 'go', from: 0, to: 2, repeat: '2' }] }));
    const sprite = SheetSprite(sheet);
    expect([played(sprite.play('go', 0.2), 4), played(sprite.at(0.35), 2)]).to.eql(['RRRG', 'BB']);
    expect(sprite.play('go').duration(environment.assets)).to.be.closeTo(0.8, 1e-9);
    expect(() => played(sprite.play('fly'), 1)).to.throw('hero.json has no animation or frame "fly". Use one of: go,');
  });

  it('keeps a slice’s key until the next one, with its pivot and data', async () => {
    const keys = [
      { frame: 0, bounds: box(0, 0, 1, 1), pivot: { x: 1, y: 0 } },
      { frame: 2, bounds: box(0, 0, 1, 2) },
    ];
    const sheet = await loading(aseprite({ slices: [{ name: 'hit', data: 'sharp', keys }] }));
    expect(sheet.value.slice('hit', 1)).to.deep.include({
      bounds: Rectangle(0, 0, 1, 1),
      pivot: Point(1, 0),
      data: 'sharp',
    });
    expect(sheet.value.slice('hit', sheet.value.frame('w 3')).bounds.height).to.equal(2);
    expect(rowsOf(SliceGraphic(sheet, 'hit').withFrame(1).moveTo(2, 0), 3, 1)).to.eql(['.G.']);
  });

  it('stretches only the middle of a nine-slice, in a trimmed frame too', async () => {
    const frames = [{ frame: box(0, 0, 3, 3), spriteSourceSize: box(5, 5, 3, 3), sourceSize: { w: 9, h: 9 } }];
    const slices = [{ name: 'panel', keys: [{ frame: 0, bounds: box(5, 5, 3, 3), center: box(1, 1, 1, 1) }] }];
    const sheet = await loading({ ...aseprite({ slices }), frames }, { 'art/strip.png': picture('RGB', 'YWC', 'BMR') });
    expect(rowsOf(SliceGraphic(sheet, 'panel').withSize(5, 4), 5, 4)).to.eql(['RGGGB', 'YWWWC', 'YWWWC', 'BMMMR']);
  });

  it('looks beside the JSON for an image whose path is the artist’s own', async () => {
    for (const image of ['/home/artist/strip.png', 'C:\\Art\\strip.png', 'export/strip.png']) {
      expect((await loading(aseprite({ image }))).value.frame(0).picture).to.equal(strip);
    }
    const nearer = picture('WWWW');
    const sheet = await loading(aseprite({ image: 'export/strip.png' }), { 'art/export/strip.png': nearer });
    expect(sheet.value.frame(0).picture).to.equal(nearer);
  });

  it('says what is wrong, and where', async () => {
    const tag = aseprite({ frameTags: [{ name: 'go', from: 0, to: 4 }] });
    expect(await refusal(loading(tag))).to.match(
      /^hero.json, meta.frameTags\[0\]: "to" is frame 4, but the sheet ends at frame 3/,
    );
    const narrow = { 'art/strip.png': picture('RGB') };
    expect(await refusal(loading(aseprite(), narrow))).to.match(
      /frames.w 3.ase: the frame covers 3,0 to 4,1, but .* is only 3×1/,
    );
    expect(await refusal(loading({ meta: {} }))).to.contain('it has no "frames"');
    expect(await refusal(loading(aseprite({ image: 'gone.png' })), 'asset-failed')).to.contain(
      'hero.json, meta: "gone.png" could not',
    );
  });
});

describe('Format.atlas', () => {
  const loading = (json, files) =>
    load(Format.atlas, 'a.json', { 'a.json': json, 'page.png': page, 'strip.png': strip, ...files });

  it('restores trimmed and rotated frames, from a hash or an array', async () => {
    for (const json of [atlas(), asArray(atlas())]) {
      const sheet = await loading(json);
      for (const name of ['upright.png', 'turned']) {
        expect(rowsOf(SheetSprite(sheet, name), 5, 4)).to.eql(['.....', '.RGB.', '.YCM.', '.....']);
        expect(rowsOf(SheetSprite(sheet, name).flipVertical(), 5, 3)).to.eql(['.....', '.YCM.', '.RGB.']);
      }
    }
  });

  it('ignores the trim of a frame that says it has none, as PixiJS and Phaser do', async () => {
    const json = atlas();
    json.frames['upright.png'].trimmed = false;
    expect(rowsOf(SheetSprite(await loading(json), 'upright').flipVertical(), 4, 2)).to.eql(['YCM.', 'RGB.']);
  });

  it('puts the pivot at the position', async () => {
    expect(rowsOf(SheetSprite(await loading(atlas()), 'held'), 4, 2)).to.eql(['RGB.', 'YCM.']);
  });

  it('draws a scaled atlas at the size of the original', async () => {
    const sheet = await loading(atlas({ scale: '0.5' }));
    expect(rowsOf(SheetSprite(sheet, 'held'), 7, 3)).to.eql(['RRGGBB.', 'RRGGBB.', 'YYCCMM.']);
    expect(rowsOf(SliceGraphic(sheet, 'panel').withSize(8, 4), 8, 1)).to.eql(['RRGGGGBB']);
  });

  it('stretches a rotated nine-slice', async () => {
    expect(rowsOf(SliceGraphic(await loading(atlas()), 'panel.png').withSize(4, 3), 4, 3)).to.eql([
      'RGGB',
      'RGGB',
      'YCCM',
    ]);
  });

  it('plays listed animations, and frames that are numbered', async () => {
    const sheet = await loading(atlas());
    expect([played(SheetSprite(sheet, 'blink'), 4), played(SheetSprite(sheet, 'run'), 4)]).to.eql(['BGBB', 'GBGB']);
  });

  it('joins several sheets, whether they name each other or share a file', async () => {
    const second = {
      frames: { 'run_11.png': { frame: box(3, 0, 1, 1) } },
      meta: { image: 'strip.png', related_multi_packs: ['a.json'] },
    };
    const linked = await loading(atlas({ related_multi_packs: ['b.json'] }), { 'b.json': second });
    const shared = await loading({
      textures: [atlas(), second].map((each) => ({ image: each.meta.image, frames: asArray(each).frames })),
    });
    for (const sheet of [linked, shared]) expect(played(SheetSprite(sheet, 'run'), 4)).to.equal('GBYG');
  });

  it('uses the image that is named like the file, if the one that it names is gone', async () => {
    const { value, warnings } = await load(Format.atlas, 'cases/renamed.json');
    expect([value.frame('a').picture.name, warnings]).to.eql(['renamed.png', []]);
    for (const content of [starling.replace('page.png', 'old.png'), starling.replace(/imagePath=\S+"/, '')]) {
      expect((await loading(content, { 'a.png': page })).value.frame(0).picture).to.equal(page);
    }
  });

  it('reads Starling’s XML, with trimmed and rotated frames', async () => {
    const { value } = await load(Format.atlas, 'cases/starling.xml');
    expect(value.frames).to.have.length(2);
    expect(value.frame('green')).to.deep.include({ size: { width: 40, height: 40 }, offset: Point(2, 4) });
    const sheet = await loading(starling);
    for (const name of ['upright', 'turned']) {
      expect(rowsOf(SheetSprite(sheet, name), 5, 4)).to.eql(['.....', '.RGB.', '.YCM.', '.....']);
    }
    expect(rowsOf(SheetSprite(sheet, 'whole'), 3, 2)).to.eql(['RGB', 'YCM']);
  });

  it('holds every frame of an XML animation by the pivot of its first', async () => {
    expect(played(SheetSprite(await loading(starling), 'run'), 3)).to.equal('GBG');
  });

  it('refuses XML that it cannot use', async () => {
    const causes = [
      [starling.replace('x="4"', 'x="5"'), /^a.json, line 3, <SubTexture>: the frame covers 5,0 to 7,3/],
      [starling.replace('frameWidth="5"', 'frameWidth="1e9"'), /line 2, <SubTexture>: .* at most 65536/],
      ['<TextureAtlas/>', /it has no <SubTexture>/],
      ['<menu/>', /it is not an atlas/],
      [`<TextureAtlas>${'<SubTexture/>'.repeat(2 ** 18 + 1)}</TextureAtlas>`, /limit of 262144 frames/],
    ];
    for (const [text, cause] of causes) expect(await refusal(loading(text))).to.match(cause);
  });

  it('warns of what it passes over', async () => {
    const meshed = { frames: { a: { frame: box(0, 0, 1, 1), triangles: [] } }, meta: { image: 'page.png' } };
    const causes = [
      [atlas({ size: { w: 12, h: 6 } }), /meta.size: test.png was 12×6/],
      [atlas({ frameTags: [{}] }), /meta: its tags and slices are ignored. Load it with Format.aseprite/],
      [atlas({ normal_map: 'n.png' }), /meta: its normal map/],
      [meshed, /frames.a: polygons are ignored/],
      [starling.replace('rotated=', 'flipX="true" rotated='), /line 3, <SubTexture>: "flipX"/],
      [starling.replace('"turned"', '"upright"'), /two frames are named "upright"/],
    ];
    for (const [content, cause] of causes) expect((await loading(content)).warnings.join()).to.match(cause);
    for (const content of [atlas(), starling]) expect((await loading(content)).warnings).to.eql([]);
  });

  it('refuses an animation whose frame is missing', async () => {
    const message = await refusal(loading({ ...atlas(), animations: { fly: ['wing.png'] } }));
    expect(message).to.equal('a.json, animations: "fly" shows "wing.png", which no sheet holds.');
  });
});

describe('framesOf', () => {
  it('leaves a margin and spacing', () => {
    const places = (layout) => framesOf(Rectangle(1, 0, 8, 4), 3, layout).map(({ crop }) => `${crop.x},${crop.y}`);
    expect(places({ columns: 2, margin: 3, spacing: 2 })).to.eql(['4,3', '14,3', '4,9']);
    expect(places({ margin: { x: 0, y: 5 }, spacing: { x: 1, y: 7 } })).to.eql(['1,5', '10,5', '19,5']);
    expect(places(2)).to.eql(['1,0', '9,0', '1,4']);
  });
});
