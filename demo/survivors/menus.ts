// The interface of each scene.
import { Fill, PixelFont, Rectangle, SceneEvent, Shape, Stroke, Text, Transition } from 'game-canvas';
import { Anchor, Button, ComponentGroup, FitMode, Label, Menu, Slider, Theme, type Component } from 'game-canvas/ui';
import { colors, creatures, items } from './art.js';
import { clock } from './hud.js';
import { Choose, Continue, SetVolume, Start, type Model, type Progress } from './model.js';
import { hasWon, secondsOf, type Night } from './night.js';
import { UPGRADES, type Upgrade } from './upgrades.js';

const theme = Theme({
  text: colors.cream,
  muted: colors.mist,
  panel: colors.ink,
  control: colors.slate,
  accent: colors.flame,
  focus: colors.gold,
  spacing: 5,
});

const WIDTH = 184;

const menu = (...children: Component<Progress>[]) => Menu(...children).withTheme(theme);
/** Tall enough for a thumb. */
const button = (label: string | ((progress: Progress) => string)) => Button(label).withSize(FitMode.Available, 26);
const heading = (text: string, scale = 2) => Label(text, { scale, align: 'center', color: colors.gold });
const line = (text: string | ((progress: Progress) => string)) => Label(text, { align: 'center', color: colors.mist });
const slider = (label: string, of: 'music' | 'effects') =>
  Slider(label, { step: 0.1, value: ({ profile }: Progress) => profile[of] }).onChange((to) => SetVolume(of, to));
const toTitle = SceneEvent.JumpTo('title').withTransition(Transition.Slide('down'));

const record = ({ profile: { best, dawns } }: Progress) =>
  best ? `Best ${best} kills${dawns ? ` · Night ${dawns} won` : ''}` : 'Three minutes. One lantern.';

export const pauseButton = ComponentGroup(Button('Pause').withSize(44, 26).onClick(SceneEvent.Push('paused')))
  .withAnchor(Anchor.TopRight, 10)
  .withTheme(theme)
  .asHud();

const portrait = Label('')
  .withSize(FitMode.Available, 34)
  .withPresenter(({ bounds: { center } }) =>
    creatures.hero
      .at(0)
      .withScale(2)
      .moveTo(center.x, center.y + 6),
  );

export const MENUS: Model['menus'] = {
  title: menu(
    portrait,
    heading('Till Dawn', 3),
    line(record),
    button(({ profile: { dawns } }) => (dawns ? `Play night ${dawns + 1}` : 'Play')).onClick(Continue()),
    button('Play night 1')
      .onClick(Start(1))
      .showWhen(({ profile }: Progress) => profile.dawns > 0),
    line('Move by keys, mouse or thumb.\nYour weapons fire by themselves.'),
  ),
  paused: menu(
    heading('Paused'),
    button('Resume').onClick(SceneEvent.Pop),
    slider('Music', 'music'),
    slider('Effects', 'effects'),
    button('Give up').onClick(toTitle),
  ).onCancel(SceneEvent.Pop),
  // These two are made when their time comes.
  'level-up': menu(),
  result: menu(),
};

export const resultOf = (night: Night, isBest: boolean): Component<Progress> =>
  menu(
    heading(hasWon(night) ? 'Dawn at last!' : 'The light is out'),
    Label(`${clock(secondsOf(night))} · Level ${night.level} · ${night.kills} kills`, { align: 'center' }),
    line(isBest ? 'A new best!' : record),
    hasWon(night)
      ? button(`On to night ${night.number + 1}`).onClick(Start(night.number + 1))
      : button('Try again').onClick(Start(night.number)),
    button('Title').onClick(toTitle),
  );

function card(name: Upgrade, rank: number) {
  const { title, first, next, most } = UPGRADES[name];
  const promise = (!rank && first) || next;
  const pips = [...Array(most < Infinity ? most : 0)].map((_, i) =>
    i < rank ? colors.gold : i === rank ? colors.cream : colors.ink,
  );
  return Button(`${title}: ${promise}`)
    .onClick(Choose(name))
    .presentUp(({ bounds, isOver, isFocused }) => {
      const { x, y, right, center } = bounds;
      const face = isOver || isFocused ? colors.slate.mix(colors.mist, 0.15) : colors.slate;
      return [
        Shape.Box(bounds, Fill.Color(face), Stroke(1, theme.border)).withCornerRadius(3),
        items[name].withScale(2).moveTo(x + 18, center.y + 1),
        Text(title, PixelFont)
          .withColor(colors.gold)
          .moveTo(x + 34, y + 7),
        Text(promise, PixelFont)
          .withColor(colors.cream)
          .moveTo(x + 34, y + 20),
        pips.map((color, i) => Shape.Box(Rectangle(right - 4 - 6 * (most - i), y + 8, 4, 4), Fill.Color(color))),
      ];
    })
    .withSize(WIDTH, 36);
}

export const levelUpOf = ({ level, ranks }: Night, offers: readonly Upgrade[]): Component<Progress> =>
  menu(heading(`Level ${level + 1}`), ...offers.map((name) => card(name, ranks[name])));
