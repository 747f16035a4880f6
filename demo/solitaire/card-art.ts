// The cards, made of shapes so that they are sharp on any screen. Each is drawn about its centre.
import { Fill, Group, Point, RGBA, Rectangle, Shape, Stroke, degrees, type Nodes } from 'game-canvas';
import { DECK, JACK, KING, QUEEN, indexOf, isRed, rankOf, suitOf, type Card } from './cards.js';
import { CARD } from './layout.js';
import { colors, lettering } from './style.js';
import { sign } from './suits.js';

export const CORNER = 9;

const box = (area: Rectangle, color: RGBA, radius = 0) => Shape.Box(area, Fill.Color(color)).withCornerRadius(radius);
const disc = (x: number, y: number, radius: number, color: RGBA) =>
  Shape.Circle(Point(x, y), radius, Fill.Color(color));
const points = (...numbers: number[]) => numbers.flatMap((x, index) => (index % 2 ? [] : Point(x, numbers[index + 1])));
const patch = (color: RGBA, ...numbers: number[]) => Shape.Polygon(points(...numbers), Fill.Color(color));

const blank = (area: Rectangle) => box(area, colors.paper, CORNER).withStroke(Stroke(1.2, colors.edge));

export const shadow = box(CARD, RGBA(0, 0, 0, 0.25), CORNER);

const lozenge = (x: number, y: number, side: number, color: RGBA) =>
  box(Rectangle(x, y, side, side), color, side / 8)
    .withRef(side / 2, side / 2)
    .rotateTo(degrees(45));

const plainBack = (area: Rectangle) =>
  Group(
    blank(area),
    box(area.expand(-5), colors.navy, CORNER - 4),
    Shape.Box(area.expand(-10), Fill.None, Stroke(1.5, colors.sky)).withCornerRadius(3),
  );

/** All of a back that shows from under another card. Without a GPU, the hidden rest would be most of a frame's work. */
export const topOfBack = plainBack(CARD.withSize(CARD.width, 38));

export const back = plainBack(CARD).addChildren(
  [-40, -20, 0, 20, 40].map((y) => [-24, 0, 24].map((x) => lozenge(x, y, 9, colors.sky.withAlpha(0.45)))),
  lozenge(0, 0, 36, colors.navy).withStroke(Stroke(2, colors.gold)),
  lozenge(0, 0, 17, colors.gold),
);

function portrait(card: Card, ink: RGBA): Nodes {
  const robe = isRed(card) ? colors.red : colors.navy;
  const hair = rankOf(card) === KING ? RGBA.fromHex('#c3c7d1') : RGBA.fromHex(isRed(card) ? '#a4582a' : '#3b2f33');
  const hats: Record<number, Nodes> = {
    [JACK]: [
      Shape.Path(points(8, -2, 19, -14, 30, -15), Stroke(5, colors.amber)),
      box(Rectangle(-22, -7, 42, 15), robe, 7)
        .rotateTo(degrees(-5))
        .moveBy(0, 2),
    ],
    [QUEEN]: [
      patch(colors.amber, -14, 6, -18, -9, -7, -2, 0, -13, 7, -2, 18, -9, 14, 6),
      [disc(-18, -10, 3, ink), disc(0, -14, 3, ink), disc(18, -10, 3, ink)],
    ],
    [KING]: [patch(colors.amber, -18, 8, -22, -15, -10, -5, 0, -18, 10, -5, 22, -15, 18, 8), disc(0, 1, 3.2, ink)],
  };
  return [
    box(Rectangle(-43, -22, 86, 85), robe.mix(colors.paper, 0.87), 5),
    box(Rectangle(-21, 0, 42, rankOf(card) === QUEEN ? 50 : 32), hair, 14),
    patch(robe, -36, 63, -32, 46, -13, 37, 13, 37, 32, 46, 36, 63),
    patch(colors.gold, -15, 38, 15, 38, 0, 56),
    box(Rectangle(-15, 2, 30, 37), colors.skin, 14),
    rankOf(card) === KING && patch(hair, -16, 22, -7, 26, 0, 24, 7, 26, 16, 22, 13, 39, 0, 49, -13, 39),
    [disc(-6, 17, 1.9, colors.black), disc(6, 17, 1.9, colors.black)],
    Shape.Path(points(-4, 29, 0, 31, 4, 29), Stroke(2, colors.red)),
    hats[rankOf(card)],
  ];
}

const inkOf = (card: Card) => (isRed(card) ? colors.red : colors.black);

/** The rank and suit are large enough for a phone. */
const plainFace = (card: Card, area: Rectangle) =>
  Group(
    blank(area),
    lettering(indexOf(card), 44, 650).withColor(inkOf(card)).moveTo(-43, -74),
    sign(suitOf(card), 31, inkOf(card)).moveTo(28, -46),
  );

/** All of each face that shows from under another card. */
export const topsOfFaces = DECK.map((card) => plainFace(card, CARD.withSize(CARD.width, 80)));

export const faces = DECK.map((card) =>
  plainFace(card, CARD).addChildren(
    rankOf(card) >= JACK ? portrait(card, inkOf(card)) : sign(suitOf(card), 68, inkOf(card)).moveTo(0, 22),
  ),
);
