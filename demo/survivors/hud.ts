// The clock, the count and the bar of gems.
import { Fill, Group, PixelFont, Rectangle, Shape, Text, type Nodes, type RGBA } from 'game-canvas';
import { colors, creatures, items } from './art.js';
import { DAWN, secondsOf, type Night } from './night.js';
import { UPGRADES, type Upgrade } from './upgrades.js';

/** Such as `2:05`. */
export const clock = (seconds: number): string =>
  `${Math.floor(seconds / 60)}:${`${Math.floor(seconds % 60)}`.padStart(2, '0')}`;

/** Text with a shadow, to be read over anything. */
export function caption(words: string, color: RGBA = colors.cream, align?: 'center'): Group {
  const text = align ? Text(words, PixelFont).alignCenter() : Text(words, PixelFont);
  return Group(text.withColor(colors.ink).moveTo(0, 1), text.withColor(color));
}

const shade = Fill.Color(colors.ink.withAlpha(0.6));

export function drawHud(night: Night, bar: number, { x, y, width, center, bottom }: Rectangle): Nodes {
  const seconds = secondsOf(night);
  const taken = (Object.keys(UPGRADES) as Upgrade[]).filter((name) => night.ranks[name] > 0);
  const advice =
    seconds < 4
      ? `Night ${night.number}: keep moving until dawn`
      : night.level === 1 && seconds < 12 && 'Gather the gems';
  return [
    Shape.Box(Rectangle(x, y, width, 7), Fill.Color(colors.ink)),
    Shape.Box(Rectangle(x, y, width * bar, 6), Fill.Color(colors.blue)),
    Shape.Box(Rectangle(x, y + 7, 54, 28), shade),
    Shape.Box(Rectangle(x, y + 35, 27, 4 + 13 * taken.length), shade),
    caption(`Level ${night.level}`).moveTo(x + 4, y + 10),
    creatures.skeleton.at(0).moveTo(x + 9, y + 29),
    caption(`${night.kills}`).moveTo(x + 18, y + 23),
    caption(clock(Math.ceil(DAWN - seconds)), colors.gold, 'center')
      .withScale(2)
      .moveTo(center.x, y + 11),
    taken.map((name, i) => [
      items[name].moveTo(x + 9, y + 44 + 13 * i),
      caption(`${night.ranks[name]}`, colors.mist).moveTo(x + 18, y + 40 + 13 * i),
    ]),
    advice && caption(advice, colors.cream, 'center').moveTo(center.x, (center.y + bottom) / 2 - 24),
  ];
}
