// The interface of each scene.
import { SceneEvent } from 'game-canvas';
import { Anchor, Button, ComponentGroup, Label, Menu, Switch, Theme, type Component } from 'game-canvas/ui';
import { colors } from './colors.js';
import { SetMusic, Start, type Progress } from './model.js';

const theme = Theme({
  text: colors.cream,
  panel: colors.night.withAlpha(0.88),
  well: colors.night,
  control: colors.plum,
  border: colors.plum.mix(colors.dusk, 0.5),
  accent: colors.flame,
  focus: colors.gold,
});

/** Such as `1:07.3`. */
export function clock(seconds: number): string {
  const tenths = Math.floor(seconds * 10);
  return `${Math.floor(tenths / 600)}:${((tenths % 600) / 10).toFixed(1).padStart(4, '0')}`;
}

export const coinCount = ({ journey: { level, coins } }: Progress): string =>
  `${level.coins.length - coins.length}/${level.coins.length}`;

function record({ best, journey }: Progress): string {
  if (best === undefined) return 'Light the lighthouse';
  return journey.hasArrived && journey.seconds === best ? 'A new best time!' : `Best time ${clock(best)}`;
}

const heading = (text: string) => Label(text, { scale: 2, align: 'center', color: colors.gold });
const line = (text: (progress: Progress) => string) => Label(text, { align: 'center' });
const music = Switch('Music', { value: ({ hasMusic }: Progress) => hasMusic }).onChange(SetMusic);
const resume = SceneEvent.JumpTo('play');

const MENUS: Record<string, Component<Progress>> = {
  title: Menu(
    heading('Lamplighter'),
    line(record),
    Button('Play').onClick(Start()),
    music,
    Label('← → run · Space jump', { align: 'center', color: colors.dusk }),
  ).withAnchor(Anchor.CenterRight, 20),
  play: ComponentGroup(Button('Pause').onClick(SceneEvent.JumpTo('paused')))
    .withAnchor(Anchor.TopRight, 2)
    .asHud(),
  paused: Menu(
    heading('Paused'),
    Button('Resume').onClick(resume),
    Button('Start again').onClick(Start()),
    music,
  ).onCancel(resume),
  lighting: ComponentGroup(),
  arrived: Menu(
    heading('Lit at last'),
    line((progress) => `${clock(progress.journey.seconds)} · ${coinCount(progress)} coins`),
    line(record),
    Button('Play again').onClick(Start()),
  ).withAnchor(Anchor.CenterLeft, 24),
};

export const menuOf = (scene: string): Component<Progress> => MENUS[scene].withTheme(theme);
