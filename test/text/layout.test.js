import { expect } from '@open-wc/testing';
import { Dice, FontChar, FontInfo, Point, Text, TextBox, caretAt, caretIndexAt, selectionBoxes } from 'game-canvas';
import { environment, picture } from '../render/stage.js';

/** Every character is 1 × 1, so a width is a count of characters. */
const UNIT = FontInfo(picture('W'), [FontChar('?', 0, 0, 1, 1), FontChar('…', 0, 0, 1, 1)]);
const text = (string, width = Infinity, height) => Text(string, UNIT).withSize(width, height);
const linesOf = (node) => node.layout(environment).lines.map((line) => line.text);
const box = ({ x, y, width, height }) => [x, y, width, height];

describe('line layout', () => {
  const WRAPS = {
    'at spaces, which hang past the edge': ['one two   three', 7, ['one two', 'three']],
    'after a hyphen, but not after a minus sign': ['well-known -5', 6, ['well-', 'known', '-5']],
    'inside a word that is wider than a line': ['a abcdefgh b', 3, ['a', 'abc', 'def', 'gh', 'b']],
    'never at a no-break space': ['a 10\u00a0kg', 5, ['a', '10\u00a0kg']],
    'between ideographs, but not before closing or after opening marks': [
      '你好。世「界」',
      2,
      ['你', '好。', '世', '「界', '」'],
    ],
    'never inside a flag or before an accent': ['🇫🇷e\u0301', 1, ['🇫🇷', 'e\u0301']],
    'one character a line if there is no room at all': ['ab c', 0, ['a', 'b', 'c']],
    'at every kind of line end, keeping blank lines': ['a\r\n\nb\rc\n', 9, ['a', '', 'b', 'c', '']],
  };
  for (const [name, [string, width, lines]] of Object.entries(WRAPS)) {
    it(`breaks ${name}`, () => expect(linesOf(text(string, width))).to.eql(lines));
  }

  it('breaks Thai between its words', () => {
    const node = TextBox('สวัสดีชาวโลก');
    const lines = linesOf(node.withSize(node.localBounds(environment).width - 1));
    expect(lines).to.eql(['สวัสดีชาว', 'โลก']);
  });

  it('aligns inside a width, and about the origin without one', () => {
    const starts = (node) => node.layout(environment).lines.map(({ x }) => x);
    expect(starts(text('abcd\nab', 10).alignCenter())).to.eql([3, 4]);
    expect(starts(text('abcd\nab', 10).alignRight())).to.eql([6, 8]);
    expect(box(text('abcd\nab').alignRight().withLineHeight(3).localBounds(environment))).to.eql([-4, 0, 4, 6]);
  });

  it('leaves out the lines that have no room, and says so with an ellipsis', () => {
    expect(linesOf(text('one two three', 5, 2))).to.eql(['one', 'two']);
    expect(linesOf(text('one two three', 5, 0))).to.eql(['one']);
    expect(linesOf(text('one seven three', 5).withMaxLines(2).withEllipsis())).to.eql(['one', 'seve…']);
    expect(linesOf(text('one two\nsix', 5).withWrap(false).withEllipsis())).to.eql(['one…', 'six']);
    expect([2, 3].map((height) => text('a b c', 1, height).layout(environment).truncated)).to.eql([true, false]);
  });

  it('keeps every character, in order and inside the width, for any text', () => {
    const dice = Dice.fromSeed(6);
    const parts = ['a', 'bcd', 'Wo', ' ', ' ', '-', '\n', '\r\n', '世', '。', '🎲', '12', 'é'];
    for (let round = 0; round < 300; round++) {
      const string = Array.from({ length: 20 }, () => parts[dice.roll(parts.length) - 1]).join('');
      const width = dice.roll(12);
      for (const [node, limit] of [
        [text(string, width), width],
        [TextBox(string, 20 + width * 8), 20 + width * 8],
      ]) {
        const { lines } = node.layout(environment);
        for (const line of lines) {
          expect(string.slice(line.start, line.end)).to.equal(line.text);
          expect(line.width, JSON.stringify(line.text)).to.be.at.most(limit);
        }
        const ink = (all) => all.replace(/\s/g, '');
        expect(ink(lines.map((line) => line.text).join(''))).to.equal(ink(string));
      }
    }
  });
});

describe('carets', () => {
  const layout = text('ab cd\ne\u0301f', 3).layout(environment);

  it('stand before a character, or after the last on a line', () => {
    const places = [0, 2, 3, 5, 6, 8, 99].map((index) => box(caretAt(layout, index)).slice(0, 2).join());
    expect(places).to.eql(['0,0', '2,0', '0,1', '2,1', '0,2', '2,2', '3,2']);
  });

  it('are found from the nearest point, and never inside a character', () => {
    const points = [Point(-5, -5), Point(1.4, 0.5), Point(1.6, 1.5), Point(1.1, 2.5), Point(50, 50)];
    expect(points.map((point) => caretIndexAt(layout, point))).to.eql([0, 1, 5, 8, 9]);
  });

  it('give a selection one box on each line', () => {
    expect(selectionBoxes(layout, 1, 4).map(box)).to.eql([
      [1, 0, 1, 1],
      [0, 1, 1, 1],
    ]);
  });

  it('move leftwards through Hebrew, and rightwards through a number in it', () => {
    const hebrew = TextBox('שלום 123', 200).layout(environment);
    const xs = [0, 1, 4, 5, 6, 7].map((index) => caretAt(hebrew, index).x);
    expect(xs[0]).to.be.closeTo(200, 0.01);
    expect(xs.slice(1).map((x, index) => Math.sign(x - xs[index]))).to.eql([-1, -1, -1, 1, 1]);
    expect(caretIndexAt(hebrew, Point(xs[1], 0))).to.equal(1);
  });
});
