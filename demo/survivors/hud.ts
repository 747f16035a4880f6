// The clock, the count and the bar of gems.
import { Fill, Group, PixelFont, Point, Rectangle, Shape, Stroke, Text, type Nodes, type RGBA } from 'game-canvas';
import { colors, creatures, items } from './art.js';
import { DAWN, secondsOf, type Night } from './night.js';
import { UPGRADES, type Upgrade } from './upgrades.js';

/** Such as `2:05`. */
export const clock = (seconds: number): string =>
  `${Math.floor(seconds / 60)}:${`${Math.floor(seconds % 60)}`.padStart(2, '0')}`;

const AROUND = [Point(-1, 0), Point(1, 0), Point(0, -1), Point(0, 1)];

/** Text with a dark edge, to be read over anything. */
export function caption(words: string, color: RGBA = colors.cream, align?: 'center'): Group {
  const text = align ? Text(words, PixelFont).alignCenter() : Text(words, PixelFont);
  const edge = text.withColor(colors.ink);
  return Group(
    AROUND.map((step) => edge.moveTo(step)),
    text.withColor(color),
  );
}

const plate = (area: Rectangle) => Shape.Box(area, Fill.Color(colors.ink.withAlpha(0.8))).withCornerRadius(3);

export function drawHud(night: Night, bar: number, { x, y, width, center }: Rectangle): Nodes {
  const seconds = secondsOf(night);
  const taken = (Object.keys(UPGRADES) as Upgrade[]).filter((name) => night.ranks[name] > 0);
  const advice =
    seconds < 4
      ? `Night ${night.number}: keep moving until dawn`
      : night.level === 1 && seconds < 12 && 'Gather the gems';
  return [
    Shape.Box(Rectangle(x + 4, y + 3, width - 8, 6), Fill.Color(colors.ink), Stroke(1, colors.slate)),
    Shape.Box(Rectangle(x + 5, y + 4, (width - 10) * bar, 4), Fill.Color(colors.blue)),
    plate(Rectangle(x + 4, y + 12, 48, 28)),
    caption(`Level ${night.level}`).moveTo(x + 8, y + 14),
    creatures.skeleton.at(0).moveTo(x + 13, y + 35),
    caption(`${night.kills}`).moveTo(x + 22, y + 28),
    plate(Rectangle(center.x - 26, y + 12, 52, 22)),
    caption(clock(Math.ceil(DAWN - seconds)), colors.gold, 'center')
      .withScale(2)
      .moveTo(center.x, y + 14),
    plate(Rectangle(x + 4, y + 42, 28, 4 + 13 * taken.length)),
    taken.map((name, i) => [
      items[name].moveTo(x + 13, y + 51 + 13 * i),
      caption(`${night.ranks[name]}`, colors.mist).moveTo(x + 22, y + 46 + 13 * i),
    ]),
    // Above the hero, since a thumb hides what is below.
    advice && caption(advice, colors.cream, 'center').moveTo(center.x, center.y - 56),
  ];
}
