import { Fill, Point, RGBA, Shape } from 'game-canvas';
import {
  Anchor,
  Button,
  Checkbox,
  ComponentGroup,
  ComponentLayout,
  ComponentList,
  FitMode,
  HitArea,
  Input,
  Label,
  Padding,
  ProgressBar,
  RadioGroup,
  ScrollPane,
  Slider,
  Switch,
  TextArea,
  Theme,
  Window,
  worldFont,
  type Presenter,
} from 'game-canvas/ui';
import { Change, EXTRAS, Poke, Reset, Save, Show, type State } from './settings.js';

const { Available } = FitMode;

const ABOUT = `Every control here is drawn by the game, and mirrored by a real one for screen readers.

Use a mouse, a finger, a gamepad, or Tab and the arrow keys.

Drag this window by its title bar, or press Enter there and steer it.`;

const options = ComponentGroup(
  Input('Name', { value: ({ settings }: State) => settings.name, placeholder: 'Player 1', maxLength: 24 }).onChange(
    (name) => Change({ name }),
  ),
  TextArea('Motto', {
    value: ({ settings }: State) => settings.motto,
    placeholder: 'Famous last words',
    rows: 2,
  }).onChange((motto) => Change({ motto })),
  RadioGroup('Level', ['Easy', 'Fair', 'Hard'], { value: ({ settings }: State) => settings.difficulty }).onChange(
    (difficulty) => Change({ difficulty }),
  ),
  Slider('Volume', { value: ({ settings }: State) => settings.volume }).onChange((volume) => Change({ volume })),
  Switch('Music', { value: ({ settings }: State) => settings.music }).onChange((music) => Change({ music })),
  Checkbox('Show hints', { value: ({ settings }: State) => settings.hints }).onChange((hints) => Change({ hints })),
);

const extras = ComponentList(({ settings: { extras } }: State) =>
  EXTRAS.map((name) =>
    Checkbox(name, { value: () => extras.includes(name) })
      .onChange((on) => Change({ extras: EXTRAS.filter((other) => (other === name ? on : extras.includes(other))) }))
      .withId(name),
  ),
);

const side = ComponentGroup(
  ComponentGroup(Label('Extras', { silent: true })).withLayout(ComponentLayout.Vertical(Padding(3, 0, 0, 1))),
  ScrollPane('Extras', extras.withAlignment('stretch').withLayout(ComponentLayout.Vertical(Padding(0)))).withSize(
    Available,
    Available,
  ),
  ProgressBar('Extras in use', {
    value: ({ settings }: State) => settings.extras.length,
    max: EXTRAS.length,
    format: (count) => `${Math.round(count)}/${EXTRAS.length}`,
    hideLabel: true,
  }),
);

const mascot: Presenter = ({ bounds: { center }, isOver, isDown }) => [
  Shape.Circle(center, 9, Fill.Color(RGBA.fromHex(isOver ? '#ffe699' : '#ffd866'))),
  [-3, 3].map((x) => Shape.Circle(center.add(Point(x, -2)), isDown ? 0.7 : 1.4, Fill.Color(RGBA.Black))),
  Shape.Circle(center.add(Point(0, 4)), isDown ? 2.5 : 1.2, Fill.Color(RGBA.Black)),
];

const row = ComponentLayout.Horizontal();

const about = Window(
  'About',
  { open: (state: State) => state.window === 'about', onClose: Show() },
  ScrollPane('Notes', Label(ABOUT)).withSize(150, 63),
);

const confirmReset = Window(
  'Reset settings',
  { open: (state: State) => state.window === 'reset', modal: true, onClose: Show() },
  Label('Put everything back as it was?'),
  ComponentGroup(
    Button('Keep mine').onClick(Show()).withSize(Available),
    Button('Reset all').onClick(Reset()).withSize(Available),
  ).withLayout(row),
);

export const screen = ComponentGroup(
  ComponentGroup(
    Label('Settings', { scale: 2 }).withSize(Available),
    HitArea('Poke the mascot').onClick(Poke()).presentUp(mascot).withSize(20, 20),
  ).withLayout(row),
  ComponentGroup(
    options.withAlignment('stretch').withSize(FitMode.Relative(0.62)),
    side.withAlignment('stretch').withSize(Available, Available),
  )
    .withLayout(ComponentLayout.Horizontal(Padding(0, 4, 0, 0)))
    .withSize(Available, Available),
  ComponentGroup(
    Label((state: State) => state.status, { live: true, color: RGBA.fromHex('#a3abc4') }).withSize(Available),
    Button('About').onClick(Show('about')),
    Button('Reset').onClick(Show('reset')),
    Button('Save')
      .onClick(Save())
      .disableWhen(({ settings }: State) => !settings.name.trim()),
  )
    .withLayout(row)
    .withAlignment('center'),
  about,
  confirmReset,
)
  .withAlignment('stretch')
  .withTheme(Theme({ font: worldFont }))
  .withPanel()
  .withSize(FitMode.Offset(-12), FitMode.Offset(-12))
  .withAnchor(Anchor.Center);
