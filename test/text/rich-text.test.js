import { expect } from '@open-wc/testing';
import { FontInfo, PixelFont, RGBA, RichText, Stroke, Text, TextBox, caretAt } from 'game-canvas';
import { createStage, environment, picture } from '../render/stage.js';
import { TEST_FONT, useTestFont } from '../support/font.js';

const { draw } = createStage();
const font = FontInfo.fromGrid(picture('W.W'), { rows: ['a .'], cellWidth: 1, cellHeight: 1 });
const red = (text, more) => ({ text, color: RGBA.Red, ...more });
const rows = (node, width = 6, height = 1) => draw(node, { width, height }).rows.join(' ');
const linesOf = (node) => node.layout(environment).lines.map(({ text }) => text);

describe('RichText', () => {
  useTestFont();

  it('wraps a word that crosses spans as one, and a span across lines', () => {
    const text = RichText(['aa a', red('aa aa'), false, 'a'], Text('ignored', font).withSize(5));
    expect(rows(text, 5, 3)).to.equal('WW... WRR.. RRW..');
    expect(rows(text.alignRight().withMaxLines(2), 5, 2)).to.equal('...WW ..WRR');
    expect(
      rows(
        RichText([red('aaaaaaa')], Text('', font))
          .withSize(5)
          .withWrap(false)
          .withEllipsis(),
      ),
    ).to.equal('RRWWW.');
  });

  it('draws plain spans exactly as one text, with its spacing and place', () => {
    const base = Text('Wrap these few words', PixelFont).withSize(60).alignCenter().moveTo(3, 2);
    const rich = RichText(['Wr', { text: 'ap these f' }, 'ew words'], base);
    expect(rows(rich, 70, 30)).to.equal(rows(base, 70, 30));
  });

  it('strikes a bitmap font twice for bold, and makes room for that', () => {
    const base = Text('', font).withLetterSpacing(1);
    const text = RichText(['a', red('aa', { bold: true }), 'a'], base);
    expect(rows(text, 10)).to.equal('W.RR.RR.W.');
    expect(text.localBounds(environment).width).to.equal(9);
    expect(caretAt(text.layout(environment), 3).x).to.equal(7);
    expect(rows(RichText([red('a', { bold: true }), 'a'], base))).to.equal('RR.W..');
  });

  it("measures each span of a browser font in its own weight, through the replay's recorder", () => {
    const recorded = { ...environment, measure: (key) => (key.endsWith(' ') ? 1 : key.startsWith('700') ? 30 : 10) };
    const text = RichText(['one ', { text: 'two', bold: true }, ' three four'], TextBox('', 45));
    expect(text.layout(recorded).lines.map(({ text, width }) => [text, width])).to.eql([
      ['one two', 41],
      ['three four', 21],
    ]);
  });

  it('colours a browser font, over all of its outline', () => {
    const base = TextBox('').withFontFamily(TEST_FONT).withFontSize(40).bold();
    const reds = (node) => rows(node, 100, 50).replace(/[^R]/g, '').length;
    const spans = [red('H'), { text: 'H', color: RGBA.Green }];
    expect(reds(RichText(spans, base))).to.be.above(100);
    expect(reds(RichText(spans, base.withStroke(Stroke(12, RGBA.Blue))))).to.equal(reds(RichText(spans, base)));
  });

  it('puts the first span of a right-to-left line on the right', () => {
    const runs = RichText([red('אב'), ' גד ', red('ab'), ' cd'], TextBox('')).childNodes(environment);
    const texts = runs.sort((a, b) => a.x - b.x).map(({ data }) => data.text.replace('\u200f', '').trim());
    expect(texts).to.eql(['ab', 'cd', 'גד', 'אב']);
  });

  it('takes numbers, line ends and new text, and refuses what is no span or no text', () => {
    const text = RichText([0, red('a\nb'), null], Text('', PixelFont));
    expect([linesOf(text), linesOf(text.withText('c')), linesOf(RichText([], TextBox('')))]).to.eql([
      ['0a', 'b'],
      ['c'],
      [''],
    ]);
    expect(() => RichText(['a'], PixelFont)).to.throw('RichText(spans, base)');
    expect(() => RichText([{ color: RGBA.Red }], TextBox(''))).to.throw('{ text, color }');
  });
});
