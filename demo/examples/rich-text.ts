/**
 * Rich text
 *
 * Spans of colour and weight wrap as one text, in a browser font and in a bitmap font. A tagged span is a link.
 */
import { Cursor, PixelFont, RGBA, RichText, Text, TextBox, defineGame, pick } from 'game-canvas';

const [pink, blue, gold] = ['#ff6b8b', '#5ec8f2', '#ffd166'].map(RGBA.fromHex);

const story = (coins: number) => [
  'You find ',
  { text: `${coins} gold`, color: gold, bold: true },
  ' and a ',
  { text: 'cursed ring of very slow walking', color: pink, italic: true },
  '. ',
  { text: 'Search again', color: blue, tag: 'search' },
  ', or leave.',
];

export default defineGame({
  name: 'rich-text',
  config: { width: 480, height: 320, clearColor: RGBA.fromHex('#14172b') },
  initialModel: () => 30,
  updateModel: (context, coins, event) =>
    event.type === 'Click' && pick(context, event.position) ? coins + context.dice.roll(20) : coins,
  present: (context, coins) => [
    RichText(story(coins), TextBox('').withFontSize(22)).withSize(400).moveTo(40, 40),
    RichText(story(coins), Text('', PixelFont).withFontSize(20).withLineHeight(26)).withSize(400).moveTo(40, 180),
    pick(context, context.input.pointer.position) && Cursor('pointer'),
  ],
});
