import {
  Fill,
  Outcome,
  RGBA,
  Rectangle,
  SceneEvent,
  Shape,
  defineEvent,
  type AnyEvent,
  type Context,
  type Nodes,
} from 'game-canvas';
import {
  Anchor,
  Button,
  ComponentGroup,
  Label,
  Menu,
  RadioGroup,
  Slider,
  Theme,
  UIContext,
  Window,
  type Component,
  type Presenter,
} from 'game-canvas/ui';
import type { Model, Options } from './model.js';
import { colors } from './view.js';

type Place = 'title' | 'play' | 'paused' | 'game-over';

export const Start = defineEvent('Start');
export const Go = defineEvent('Go', (place: Place) => ({ place }));
export const ShowOptions = defineEvent('ShowOptions', (shown: boolean) => ({ shown }));
export const SetOptions = defineEvent('SetOptions', (changes: Partial<Options>) => ({ changes }));

const theme = Theme({
  panel: colors.night,
  well: RGBA.fromHex('#081214'),
  control: RGBA.fromHex('#24544a'),
  border: colors.tail,
  muted: colors.faint,
  accent: colors.head,
  focus: colors.gold,
});

const options = Window(
  'Options',
  { open: (model: Model) => model.showsOptions, modal: true, onClose: ShowOptions(false) },
  RadioGroup('Pace', ['Slow', 'Fair', 'Fast'], { value: (model: Model) => model.options.pace }).onChange((pace) =>
    SetOptions({ pace }),
  ),
  Slider('Music', { value: (model: Model) => model.options.music, step: 0.1 }).onChange((music) =>
    SetOptions({ music }),
  ),
  Button('Done').onClick(ShowOptions(false)),
);

const showOptions = Button('Options').onClick(ShowOptions(true));
const quit = Button('Main menu').onClick(Go('title'));

const pauseSign: Presenter = ({ bounds: { center }, isOver }) =>
  [-3, 1].map((x) =>
    Shape.Box(Rectangle(center.x + x, center.y - 4, 2, 8), Fill.Color(isOver ? RGBA.White : colors.faint)),
  );

const MENUS: Record<Place, Component<Model>> = {
  title: Menu(Button('Play').onClick(Start()), showOptions, options)
    .withPanel(false)
    .withSize(80)
    .withAnchor(Anchor.BottomCenter, 25),
  play: ComponentGroup(Button('Pause').onClick(Go('paused')).presentUp(pauseSign).withSize(24, 14))
    .withAnchor(Anchor.TopCenter)
    .asHud(),
  paused: Menu(
    Label('PAUSED', { scale: 2, align: 'center', color: colors.gold }),
    Button('Resume').onClick(Go('play')),
    showOptions,
    quit,
    options,
  ).onCancel(Go('play')),
  'game-over': Menu(
    Label(({ round }: Model) => (round.apple ? 'GAME OVER' : 'YOU WIN'), { scale: 2, align: 'center' }),
    Label(({ round, isRecord }: Model) => `${isRecord ? 'New best' : 'Score'}: ${round.score}`, {
      align: 'center',
      color: colors.gold,
      live: true,
    }),
    Button('Play again').onClick(Start()),
    quit,
  ).onCancel(Go('title')),
};

/** Each scene gets a fresh copy of its menu, with the focus at the top. */
export const menuOf = (place: Place): Component<Model> => MENUS[place].withId(place).withTheme(theme);

export const goTo = (model: Model, place: Place): Outcome<Model> =>
  Outcome.of({ ...model, menu: menuOf(place), swipeFrom: undefined }).addGlobalEvents(SceneEvent.JumpTo(place));

export const updateMenu = (context: Context, model: Model, event: AnyEvent): Outcome<Model> =>
  model.menu.update(UIContext(context, model), event).map((menu) => ({ ...model, menu }));

export const presentMenu = (context: Context, model: Model): Nodes => model.menu.present(UIContext(context, model));
