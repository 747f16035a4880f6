import { RGBA } from 'game-canvas';
import { Anchor, Button, ComponentGroup, ComponentLayout, FitMode, Label, Padding, RadioGroup } from 'game-canvas/ui';
import { Switch, Theme, Window, type Component } from 'game-canvas/ui';
import { isPlaying } from './actions.js';
import { Change, Deal, Hint, Show, Undo, type Model } from './model.js';
import { colors, lettering } from './style.js';

const theme = Theme({
  font: (text, scale) => lettering(text, 15 * scale),
  panel: colors.deepFelt,
  well: RGBA.fromHex('#07261d'),
  control: RGBA.fromHex('#14513e'),
  border: RGBA.fromHex('#4f9a7f'),
  muted: colors.pale,
  accent: colors.gold,
  shade: RGBA(0, 0.05, 0.03, 0.35),
  radius: 7,
  spacing: 7,
});

const tool = (label: string) => Button(label).withSize(92, 42);
const choice = (label: string | ((model: Model) => string)) => Button(label).withSize(FitMode.Available, 42);

const toolbar = ComponentGroup(
  tool('Undo')
    .onClick(Undo())
    .disableWhen((model: Model) => model.round.moves.length === 0 || !isPlaying(model)),
  tool('Hint')
    .onClick(Hint())
    .disableWhen((model: Model) => !isPlaying(model)),
  tool('Menu').onClick(Show('menu')),
)
  .withLayout(ComponentLayout.Horizontal(Padding(0, 5)))
  .withAnchor(Anchor.BottomCenter, 9)
  .showWhen((model: Model) => model.dialog !== 'won');

const note = (text: string | ((model: Model) => string)) =>
  Label(text, { color: colors.pale, scale: 0.8, align: 'center' });

const menu = Window(
  'Solitaire',
  { open: (model: Model) => model.dialog === 'menu', modal: true, onClose: Show(undefined) },
  choice('New deal').onClick(Deal('new')),
  choice(({ today, wonDay }: Model) => (today?.day === wonDay ? 'Deal of the day (won)' : 'Deal of the day'))
    .onClick(Deal('daily'))
    .showWhen((model: Model) => !!model.today),
  choice('Start this deal again').onClick(Deal('again')),
  RadioGroup('Next deal: draw', ['1', '3'], {
    value: ({ settings }: Model) => (settings.drawCount === 1 ? '1' : '3'),
  }).onChange((count) => Change({ drawCount: count === '1' ? 1 : 3 })),
  Switch('Sound', { value: (model: Model) => model.settings.hasSound }).onChange((hasSound) => Change({ hasSound })),
  note('Build each suit up from its ace. Columns go down in alternate colours. Every deal can be won.'),
  note('Arrows point, Enter plays, Space lifts and drops.\nD draws, U undoes, H hints, M opens this menu.'),
).withSize(310);

const clock = (seconds: number) => `${Math.floor(seconds / 60)}:${`${Math.floor(seconds % 60)}`.padStart(2, '0')}`;

const result = Window(
  'You won',
  { open: (model: Model) => model.dialog === 'won', modal: true },
  Label(({ round }: Model) => clock(round.seconds), { scale: 2.4, align: 'center', color: colors.gold }),
  note(({ round, wins }: Model) => `${round.moves.length} moves, ${wins === 1 ? 'your first win' : `${wins} wins`}`),
  note(({ round, best = 0, wins }: Model) =>
    round.seconds > best ? `Your best is ${clock(best)}` : wins > 1 ? 'A new best time!' : 'A time to beat',
  ),
  choice('Play again').onClick(Deal('new')),
)
  .withSize(180)
  .withTheme(Theme({ ...theme, shade: RGBA.Zero }));

/** Draws nothing. It tells a screen reader what happens on the table. */
const announcer = Label((model: Model) => model.news, { live: true })
  .withSize(1, 1)
  .withAnchor(Anchor.TopLeft)
  .withPresenter(() => []);

export const ui: Component<Model> = ComponentGroup(toolbar, announcer, menu, result).withTheme(theme).asHud();
