import { expect } from '@open-wc/testing';
import { FontChar, FontInfo, Material, PixelFont, RGBA, Text } from 'game-canvas';
import { createStage, environment, errorOf, picture } from '../render/stage.js';

const stage = createStage();
const SHEET = picture('RGBYW');
const font = FontInfo.fromGrid(SHEET, { rows: ['RG😀?W'], cellWidth: 1, cellHeight: 1 });
const row = (node) => stage.draw(node, { width: 6, height: 1 }).rows[0];

describe('Text', () => {
  it('draws any code point, and the fallback for those that the font lacks', () => {
    expect(row(Text('R😀x🎲G', font))).to.equal('RBYYG.');
    expect(row(Text('Rx', font.withOptions({ fallback: 'G' })))).to.equal('RG....');
  });

  it('leaves gaps for spaces and tabs, and none for invisible characters, though the font has neither', () => {
    expect(row(Text('R G\u200d\ufe0fR', font))).to.equal('R.GR..');
    expect(row(Text('R\tG', font))).to.equal('R....G');
  });

  it('folds case only when asked', () => {
    expect(row(Text('rg', font))).to.equal('YY....');
    expect(row(Text('rg', font.withOptions({ caseSensitive: false })))).to.equal('RG....');
  });

  it('kerns and spaces, and measures what it draws', () => {
    const node = Text('RGR', font.withOptions({ kerning: { RG: 1 } })).withLetterSpacing(1);
    expect(row(node)).to.equal('R..G.R');
    expect(node.localBounds(environment).width).to.equal(6);
  });

  it('places characters by their offsets, from several pages, in one draw call', () => {
    const pages = FontInfo([SHEET, picture('C')], [FontChar('a', 0, 0, 1, 1, { advance: 2 })]).addChars(
      FontChar('b', 0, 0, 1, 1, { page: 1, offsetX: 1, offsetY: 1 }),
    );
    const frame = stage.draw(Text('ab\na', pages), { width: 4, height: 3 });
    expect(frame.rows).to.eql(['R...', '...C', 'R...']);
    expect(frame.drawCalls).to.equal(1);
  });

  it('cuts a grid with a margin and gaps', () => {
    const image = picture('....', '.R.G', '....', '.B..');
    const grid = FontInfo.fromGrid(image, { rows: ['ab', 'c'], cellWidth: 1, cellHeight: 1, margin: 1, gap: 1 });
    expect(row(Text('cba', grid))).to.equal('BGR...');
  });

  it('takes a colour, a tint, a size and a material', () => {
    expect(
      row(
        Text('W', font)
          .withColor(RGBA.Yellow)
          .withTint(RGBA(0, 1, 1)),
      ),
    ).to.equal('G.....');
    expect(row(Text('RG', font).withFontSize(2).alignRight().moveTo(6, 0))).to.equal('..RRGG');
    expect(row(Text('RG', font).withMaterial(Material.Bitmap(picture('CM'))))).to.equal('CM....');
  });

  it('says what is wrong with a font', () => {
    expect(errorOf(() => Text('Hi')).message).to.match(/Text\("Hi"\) has no font/);
    expect(errorOf(() => FontChar('ab', 0, 0, 1, 1)).message).to.match(/"ab".*one code point/);
    expect(errorOf(() => font.addChars(FontChar('a', 0, 0, 1, 1, { page: 1 }))).message).to.match(/"a".*page 1/);
    expect(errorOf(() => font.withOptions({ kerning: { A: 1 } })).message).to.match(/"A" must be two/);
  });
});

describe('PixelFont', () => {
  it('draws with no asset', () => {
    expect(stage.draw(Text('Hi', PixelFont), { width: 8, height: 9 }).rows).to.eql([
      '........',
      'W...W.W.',
      'W...W...',
      'W...W.W.',
      'WWWWW.W.',
      'W...W.W.',
      'W...W.W.',
      'W...W.W.',
      '........',
    ]);
  });

  it('has a different picture for each printable ASCII character and for the fallback', () => {
    const characters = [...Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index)), '世'];
    const pictures = characters.map((character) => stage.draw(Text(character, PixelFont), { width: 10 }).rows.join());
    expect(new Set(pictures).size).to.equal(96);
  });

  it('has digits of one width', () => {
    const widths = [...'0123456789'].map((digit) => Text(digit, PixelFont).localBounds(environment).width);
    expect(new Set(widths)).to.eql(new Set([5]));
  });
});
