import { Cursor, Fill, Group, Point, RGBA, Rectangle, RichText, Shape, Stroke, TAU, Timer, degrees } from 'game-canvas';
import type { Context, Nodes } from 'game-canvas';
import { NO_HINT, isPlaying } from './actions.js';
import { isLifted, spotsOf } from './animation.js';
import { CORNER, back, faces, shadow, topOfBack, topsOfFaces } from './card-art.js';
import { CARD, layoutOf, placeOf, type Layout } from './layout.js';
import type { Model } from './model.js';
import { targetOf } from './pointer.js';
import { tableOf } from './round.js';
import { FOUNDATIONS, PILES, STOCK, WASTE, isColumn, isFoundation, isWon, topOf, type Spot } from './rules.js';
import { colors, lettering } from './style.js';
import { sign } from './suits.js';

const FAINT = RGBA(1, 1, 1, 0.16);

const slot = Shape.Box(CARD, Fill.Color(RGBA(0, 0, 0, 0.13)), Stroke(2, FAINT)).withCornerRadius(CORNER);

const turnOver = Group(
  Shape.Path(
    [...Array(19).keys()].map((step) => Point(0, -24).rotateBy(degrees(55 + 16 * step))),
    Stroke(7, RGBA.White),
  ),
  Shape.Polygon([Point(-10, -37), Point(12, -25), Point(-7, -10)], Fill.Color(RGBA.White)),
).withTint(colors.felt.mix(RGBA.White, 0.4));

function markOf(pile: number): Nodes {
  if (isFoundation(pile)) return sign(FOUNDATIONS.indexOf(pile), 46, FAINT);
  if (isColumn(pile)) return lettering('K', 52, 650).withColor(FAINT).alignCenter().moveTo(0, -33);
  return pile === STOCK && turnOver;
}

/** The empty places. While a card is dragged, each stands for the whole strip of table that its pile may cover. */
function drawSlots({ homes, scale, pitch, floor }: Layout, isDragging: boolean): Nodes {
  return PILES.filter((pile) => pile !== WASTE).map((pile) => {
    const [width, depth] = [pitch / scale, isColumn(pile) ? (floor - homes[pile].y) / scale : CARD.bottom];
    const strip = Rectangle(-width / 2, CARD.y, width, depth - CARD.y);
    // An index of -1 is no card, so the slot takes drops and clicks but cannot be dragged.
    const tag: Spot | undefined = isDragging || pile === STOCK ? { pile, index: -1 } : undefined;
    return Group(slot, markOf(pile)).withScale(scale).moveTo(homes[pile]).withTag(tag, strip);
  });
}

function drawCards({ reducedMotion }: Context, model: Model, layout: Layout): { resting: Nodes; aloft: Nodes } {
  const { flights, refusal, gestures, held } = model;
  const table = tableOf(model.round);
  const [resting, flying, inHand]: Nodes[][] = [[], [], []];
  const pileInFlight = new Set<number>();

  for (const { card, ...spot } of spotsOf(table)) {
    const { value, target, isDone } = flights[card];
    const isInHand = isLifted(gestures.drag?.tag ?? held, spot);
    const isFar = Point.from(value).distanceTo(target) > layout.pitch / 2;
    if (isFar) pileInFlight.add(spot.pile);

    // What lies under a resting card is left out, or drawn only as far as it shows.
    const above = flights[table.piles[spot.pile][spot.index + 1]];
    const gap = above?.isDone && isDone ? Point.from(value).subtract(above.value) : undefined;
    if (gap?.length === 0) continue;
    const isCovered = !refusal && gap?.x === 0 && gap.y < 0 && -gap.y < (value.face > 0.5 ? 48 : 14) * layout.spread;
    const art = value.face > 0.5 ? (isCovered ? topsOfFaces : faces)[card] : isCovered ? topOfBack : back;

    const shake = refusal && !reducedMotion && isLifted(refusal.spot, spot) ? Timer.progress(refusal.timer) : 0;
    const node = Group(isInHand && shadow.moveBy(3, 7), art)
      .withScale(layout.scale * Math.abs(2 * value.face - 1), layout.scale)
      .rotateTo(value.angle + 0.3 * value.face * (1 - value.face))
      .moveTo(value.x + 4 * (1 - shake) * Math.sin(3 * TAU * shake), value.y)
      .withTag(isFar ? undefined : spot, CARD);
    (isInHand ? inHand : pileInFlight.has(spot.pile) && !isWon(table) ? flying : resting).push(node);
  }
  return { resting, aloft: [flying, inHand] };
}

/** A ring around the card at a spot and all that lie on it. */
function drawRing(model: Model, layout: Layout, spot: Spot, color: RGBA): Nodes {
  const table = tableOf(model.round);
  const [first, last] = [spot, topOf(table, spot.pile)].map((end) => placeOf(layout, table, end));
  const area = CARD.withSize(CARD.width, CARD.height + (last.y - first.y) / layout.scale).expand(4);
  const ring = Shape.Box(area, Fill.Color(color.withAlpha(0.14)), Stroke(6, color)).withCornerRadius(CORNER + 4);
  return Group(ring).withScale(layout.scale).moveTo(first);
}

function drawStatus({ round, hint }: Model, { status }: Layout): Nodes {
  const { length } = round.moves;
  const title = round.day ? `Deal of ${round.day}` : `Draw ${tableOf(round).drawCount === 1 ? 'one' : 'three'}`;
  const count = { text: length, color: RGBA.White, bold: true };
  const spans =
    hint === null
      ? [{ text: NO_HINT, color: colors.gold }]
      : [title, '  ·  ', count, length === 1 ? ' move' : ' moves'];
  return RichText(spans, lettering('', 14).withColor(colors.pale)).alignCenter().moveTo(status);
}

export function drawTable(context: Context, model: Model): Nodes {
  const { gestures, hint, cursor } = model;
  const [layout, table] = [layoutOf(context), tableOf(model.round)];
  const { resting, aloft } = drawCards(context, model, layout);
  if (isWon(table)) return resting;

  const target = gestures.drag && targetOf(context, table, gestures.drag);
  const ringOn = (pile: number, color: RGBA) => drawRing(model, layout, topOf(table, pile), color);
  const isActive = gestures.cursor !== 'pointer' || gestures.hovered?.pile === STOCK;
  return [
    drawStatus(model, layout),
    drawSlots(layout, !!gestures.drag),
    resting,
    target && ringOn(target.pile, colors.gold),
    hint && drawRing(model, layout, hint, colors.gold),
    hint && hint.pile !== STOCK && ringOn(hint.to, colors.gold),
    aloft,
    cursor && drawRing(model, layout, cursor, RGBA.fromHex('#4fd8ff')),
    isPlaying(model) && isActive && Cursor(gestures.cursor),
  ];
}
