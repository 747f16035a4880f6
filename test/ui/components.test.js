import { expect } from '@open-wc/testing';
import { Dice, PixelFont, Point, Text } from 'game-canvas';
import {
  Anchor,
  Button,
  Checkbox,
  Component,
  ComponentGroup,
  ComponentLayout,
  ComponentList,
  Container,
  FitMode,
  HitArea,
  Input,
  Label,
  Menu,
  Overflow,
  Padding,
  ProgressBar,
  RadioGroup,
  ScrollPane,
  Slider,
  Switch,
  TextArea,
  Theme,
  UIContext,
  Window,
} from 'game-canvas/ui';
import { operate, said } from './operate.js';

const { Horizontal, Vertical } = ComponentLayout;
const button = (label, width = 20, height = 10) => Button(label).onClick(said(label)).withSize(width, height);
const row = (...children) => ComponentGroup(...children).withLayout(Horizontal(Padding(0)));
const column = (...children) => ComponentGroup(...children).withLayout(Vertical(Padding(0)));
const boxes = (ui, ...labels) => labels.map(ui.box);

describe('UI layout', () => {
  it('pins the children of a bare HUD to the screen', () => {
    const pause = button('II').withAnchor(Anchor.TopRight, 8);
    expect(operate(ComponentGroup(pause).asHud()).box('II')).to.eql([172, 8, 20, 10]);
    expect(operate(ComponentGroup(pause)).box('II')).to.eql([172, 8, 20, 10]);
    expect(operate(ComponentGroup(Label('Score'), pause).asHud()).box('II')).to.eql([172, 8, 20, 10]);
    expect(operate(ComponentGroup(pause).asHud()).covers(50, 50)).to.equal(false);
  });

  it('keeps a HUD inside the safe area', () => {
    const ui = operate(ComponentGroup(button('II').withAnchor(Anchor.TopRight, 8)).asHud());
    expect(ui.step({ type: 'SafeAreaChange', top: 20, right: 10, bottom: 0, left: 5 }).box('II')).to.eql([
      162, 28, 20, 10,
    ]);
  });

  it('makes any other group of anchored children large enough to hold them', () => {
    const inner = ComponentGroup(button('a').withAnchor(Anchor.TopRight, 8));
    expect(boxes(operate(column(inner, button('b'))), 'a', 'b')).to.eql([
      [8, 8, 20, 10],
      [0, 26, 20, 10],
    ]);
  });

  it('keeps a label that is wider than the viewport inside its menu', () => {
    const long = 'A label that is a good deal wider than the whole of the viewport';
    const makers = [Label, Button, Switch, Checkbox, Slider, Input, (label) => RadioGroup(label, ['x', 'y'])];
    for (const make of makers) {
      const [x, , width] = operate(Menu(make(long), Button('OK'))).box(long);
      expect([x >= 6, x + width <= 194], `${make}: ${x} + ${width}`).to.eql([true, true]);
    }
    const [x, , width] = operate(ComponentGroup(Window(long, {}, Button('OK')))).box(long);
    expect([x, width]).to.eql([0, 200]);
  });

  it('pads each child, and wraps what does not fit', () => {
    const group = ComponentGroup(button('a'), button('b', 30, 14), button('c')).withSize(75, 90);
    const ui = operate(group.withLayout(Horizontal(Padding(1, 2, 3, 4), Overflow.Wrap)));
    expect(boxes(ui, 'a', 'b', 'c')).to.eql([
      [4, 1, 20, 10],
      [30, 1, 30, 14],
      [4, 19, 20, 10],
    ]);
  });

  it('gives each axis a fixed, relative, offset or available length, and reflows on resize', () => {
    const { Relative, Offset, Available, Fixed } = FitMode;
    const children = [
      button('a', Fixed(30), Offset(-10)),
      button('b', Available),
      button('c', Relative(0.25)),
      button('d', Available, Available),
    ];
    const ui = operate(row(...children).withSize(Available, Available));
    expect(boxes(ui, 'a', 'b', 'c', 'd')).to.eql([
      [0, 0, 30, 90],
      [30, 0, 60, 10],
      [90, 0, 50, 10],
      [140, 0, 60, 100],
    ]);
    ui.step({ type: 'ViewportResize', width: 120, height: 40 });
    expect(boxes(ui, 'a', 'd')).to.eql([
      [0, 0, 30, 30],
      [90, 0, 30, 40],
    ]);
  });

  it('fits nested groups to their content, and aligns across the flow', () => {
    const inner = row(button('a'), button('b', 30, 20))
      .withAlignment('center')
      .withLabel('inner');
    const ui = operate(column(inner, Button('c')).withAlignment('stretch').withLabel('outer'));
    expect(boxes(ui, 'a', 'inner', 'c', 'outer')).to.eql([
      [0, 5, 20, 10],
      [0, 0, 50, 20],
      [0, 20, 50, 16],
      [0, 0, 50, 36],
    ]);
  });

  it('has nine anchors', () => {
    const pinned = Object.entries(Anchor).map(([name, anchor]) => button(name).withAnchor(anchor, 5));
    const ui = operate(ComponentGroup(...pinned).withSize(200, 100));
    const corners = Object.keys(Anchor).map((name) => ui.box(name).slice(0, 2));
    expect(corners).to.eql([5, 45, 85].flatMap((y) => [5, 90, 175].map((x) => [x, y])));
  });

  it('wraps a label in the room that its siblings leave', () => {
    const text = 'one two three four five six seven';
    const ui = operate(column(row(button('a', 140), Label(text).withSize('available')).withSize(200), button('b')));
    expect(ui.box(text)[3]).to.be.at.least(30);
    expect(ui.box('b')[1]).to.equal(ui.box(text)[3]);
  });

  it('gives a pane with no size only the room that its siblings leave', () => {
    const pane = (name, count) => ScrollPane(name, ...Array.from({ length: count }, (_, i) => button(name + i)));
    const heights = (...middle) => {
      const ui = operate(column(button('top'), ...middle, button('back')));
      return [ui.box('long')[3], ui.box('back')[1]];
    };
    expect(heights(pane('long', 20))).to.eql([80, 90]);
    expect(heights(pane('long', 20).withSize('content', 'available'))).to.eql([80, 90]);
    expect(heights(row(pane('long', 20), button('beside')))).to.eql([80, 90]);
    expect(heights(pane('long', 20), pane('short', 1))).to.eql([64, 90]);
    expect(heights(pane('long', 20), pane('other', 30))).to.eql([40, 90]);
  });

  it('counts cells from an origin, and maps the pointer through the magnification', () => {
    const options = { gridSize: 8, magnification: 2, origin: Point(1, 2) };
    const ui = operate(row(button('a', 3, 1), Button('b')), { options });
    expect(boxes(ui, 'a', 'b')).to.eql([
      [8, 16, 24, 8],
      [32, 16, 16, 16],
    ]);
    expect(ui.click([10, 18]).click([20, 36]).heard()).to.eql(['a']);
  });

  it('takes no click on what it clips', () => {
    const clipped = ComponentGroup(button('a', 60))
      .withSize(30, 10)
      .withLayout(Horizontal(Padding(0), Overflow.Clip));
    expect(operate(clipped).click([25, 5]).click([35, 5]).heard()).to.eql(['a']);
  });
});

describe('UI and the pointer', () => {
  const noisy = button('click').onPress(said('press')).onRelease(said('release'));

  it('presses, releases and clicks, but not after a drag away, a cancel or a press elsewhere', () => {
    const ui = operate(noisy);
    expect(ui.click([5, 5]).heard()).to.eql(['press', 'release', 'click']);
    expect(ui.down([5, 5]).move([50, 5]).up([50, 5]).heard()).to.eql(['press', 'release']);
    expect(ui.down([5, 5]).up([5, 5], { cancelled: true }).heard()).to.eql(['press', 'release']);
    expect(ui.down([50, 5]).move([5, 5]).up([5, 5]).heard()).to.eql([]);
    expect(ui.down([5, 5], { button: 2 }).up([5, 5], { button: 2 }).heard()).to.eql([]);
  });

  it('draws each state of a button with its own presenter', () => {
    let shown;
    const look = (name) => () => void (shown = name);
    const styled = noisy
      .presentUp(look('up'))
      .presentOver(look('over'))
      .presentDown(look('down'))
      .presentDisabled(look('disabled'));
    const ui = operate(
      styled.disableWhen((off) => off),
      { reference: false },
    );
    const moves = [
      () => ui.move([5, 5]),
      () => ui.down([5, 5]),
      () => ui.move([50, 5]),
      () => ((ui.reference = true), ui.up([5, 5])),
    ];
    expect(moves.map((move) => (move(), shown))).to.eql(['over', 'down', 'up', 'disabled']);
    expect(ui.click([5, 5]).heard()).not.to.include('click');
  });

  it('gives a click to the topmost alone, and tells the game', () => {
    const top = HitArea('top').onClick(said('top')).withSize(10, 10).withAnchor(Anchor.TopLeft);
    const ui = operate(column(button('under'), top));
    expect(ui.click([5, 5]).heard()).to.eql(['top']);
    expect(ui.taken.splice(0)).to.eql(['PointerDown', 'PointerUp', 'Click']);
    expect([ui.click([90, 5]).taken, ui.covers(15, 5), ui.covers(90, 5)]).to.eql([[], true, false]);
  });

  it('lets two fingers hold two buttons', () => {
    const ui = operate(row(button('a'), button('b')));
    ui.down([5, 5], { id: 2, kind: 'touch' }).down([25, 5], { id: 3, kind: 'touch' });
    expect(ui.up([25, 5], { id: 3 }).up([5, 5], { id: 2 }).heard()).to.eql(['b', 'a']);
  });

  it('scrolls a pane by wheel, by thumb, and by a finger that began on a button', () => {
    const ui = operate(ScrollPane('pane', ...[...'abcdefghij'].map((name) => button(name))).withSize(60, 42));
    const top = () => ui.box('a')[1];
    ui.step({ type: 'Wheel', position: Point(9, 9), delta: Point(0, 40) });
    expect(top()).to.equal(3 - 10);
    const finger = { kind: 'touch' };
    ui.down([9, 25], finger).move([9, 5], finger).up([9, 5], finger);
    expect([top(), ui.heard()]).to.eql([3 - 30, []]);
    ui.down([56, 15]).move([56, 90]).up([56, 90]);
    expect(ui.item('j').bounds.bottom).to.equal(39);
  });

  it('scrolls a row sideways, by either wheel, a finger, its thumb and the focus', () => {
    const strip = ScrollPane('pane', ...[...'abcdefghij'].map((name) => button(name)));
    const ui = operate(strip.withLayout(Horizontal(Padding(0))).withSize(62));
    const wheel = (x, y) => ui.step({ type: 'Wheel', position: Point(9, 5), delta: Point(x, y) }).box('a');
    expect([ui.box('pane'), wheel(0, 40), wheel(80, 3)]).to.eql([
      [0, 0, 62, 18],
      [1 - 10, 1, 20, 10],
      [1 - 30, 1, 20, 10],
    ]);
    const finger = { kind: 'touch' };
    ui.down([30, 5], finger).move([10, 5], finger).up([10, 5], finger);
    expect([ui.box('a')[0], ui.heard()]).to.eql([1 - 50, []]);
    ui.down([20, 14]).move([150, 14]).up([150, 14]);
    expect(ui.item('j').bounds.right).to.equal(61);
    expect([ui.pad('Left').focus(), ui.item('b').shown.width]).to.eql(['b', 20]);
  });

  it('scrolls a pane by a finger that began on a disabled control', () => {
    const locked = [...'abcdefghij'].map((name) => button(name).disableWhen(true));
    const ui = operate(ScrollPane('pane', ...locked).withSize(60, 42));
    const finger = { kind: 'touch' };
    ui.down([9, 35], finger).move([9, 15], finger).up([9, 15], finger);
    expect([ui.box('a')[1], ui.heard()]).to.eql([3 - 20, []]);
  });

  it('takes a hover, but not a drag that began in the game', () => {
    const ui = operate(button('a'));
    expect(ui.down([50, 5]).move([5, 5]).up([5, 5]).taken).to.eql([]);
    expect(ui.move([6, 5]).taken).to.eql(['PointerMove']);
  });

  it('moves a window by its title bar, keeps it on screen, and raises the one that is touched', () => {
    const pane = (name) =>
      Window(name, {}, button(`in ${name}`))
        .withSize(60, 50)
        .withAnchor(Anchor.TopLeft);
    const ui = operate(ComponentGroup(pane('A'), pane('B')));
    ui.down([9, 6]).move([14, 16]).up([14, 16]);
    expect(boxes(ui, 'A', 'B')).to.eql([
      [0, 0, 60, 50],
      [5, 10, 60, 50],
    ]);
    const shared = [20, 29];
    expect(ui.click(shared).click([2, 30]).click(shared).heard()).to.eql(['in A']);
    ui.down([9, 6]).move([900, -50]).up([900, -50]);
    expect(ui.box('A')).to.eql([140, 0, 60, 50]);
  });
});

describe('UI and keys', () => {
  it('moves through a menu, round its ends and past what is disabled', () => {
    const ui = operate(Menu(button('a'), button('b').disableWhen(true), button('c')).onCancel(said('cancel')));
    expect([ui.focus(), ui.keys('ArrowDown').focus(), ui.keys('ArrowDown').focus(), ui.pad('Up').focus()]).to.eql([
      ...'acac',
    ]);
    expect(ui.keys('Enter', 'Space', 'Escape').pad('A', 'B').heard()).to.eql(['c', 'c', 'cancel', 'c', 'cancel']);
  });

  it('moves by place in a grid, and in order by the shoulder buttons', () => {
    const ui = operate(column(row(button('a'), button('b')), row(button('c'), button('d'))));
    const visit = (button) => ui.pad(button).focus();
    expect(['Down', 'Right', 'LeftStickDown', 'Left', 'Left', 'LB', 'RB'].map(visit)).to.eql([...'abdccbc']);
  });

  it('starts on the chosen one of a radio group', () => {
    expect(operate(Menu(RadioGroup('r', ['a', 'b', 'c'], { value: 'b' }))).focus()).to.equal('b');
  });

  it('ignores the release of a key that went down before it appeared', () => {
    expect(
      operate(Menu(button('a')))
        .step({ type: 'KeyUp', code: 'Space' })
        .heard(),
    ).to.eql([]);
  });

  it("submits a field on a phone's Enter, which has no code", () => {
    const ui = operate(Menu(Input('name', { value: 'Ada' }).onSubmit(said)));
    const press = (key) => ui.step({ type: 'KeyDown', code: '', key }).step({ type: 'KeyUp', code: '', key }).heard();
    expect([press('A'), press('Enter')]).to.eql([[], ['Ada']]);
  });

  it('leaves keys to the game in a HUD, even after a click', () => {
    const ui = operate(row(button('a')).asHud()).click([5, 5]);
    ui.taken.length = 0;
    expect([ui.keys('ArrowDown', 'Space').heard(), ui.taken]).to.eql([['a'], []]);
  });

  it('steps a slider without rounding errors, repeats while held, and jumps to its ends', () => {
    const ui = operate(Menu(Slider('s', { step: 0.1 }).onChange(said)));
    expect(
      ui
        .step({ type: 'KeyDown', code: 'ArrowRight' })
        .frames(31)
        .step({ type: 'KeyUp', code: 'ArrowRight' })
        .frames(30)
        .heard(),
    ).to.eql([0.1, 0.2, 0.3]);
    expect(ui.keys('End', 'ArrowRight', 'PageDown', 'Home').heard()).to.eql([1, 0.5, 0]);
  });

  it('scrolls to the focus, and on to text below the last control', () => {
    const ui = operate(ScrollPane('pane', ...[...'abcde'].map((name) => button(name)), Label('end')).withSize(60, 32));
    const isShown = (label) => ui.item(label).shown.height === 10;
    ui.pad('Down', 'Down', 'Down', 'Down', 'Down');
    expect([ui.focus(), isShown('e'), isShown('end')]).to.eql(['e', true, false]);
    expect([ui.pad('Down').focus(), isShown('end')]).to.eql(['e', true]);
  });

  it('keeps pointer and focus in a modal window, and gives the focus back', () => {
    const dialog = Window('ask', { open: (open) => open, modal: true, onClose: said('close') }, button('ok'));
    const ui = operate(column(button('a'), button('b'), dialog), { reference: false }).pad('Down', 'Down');
    ui.reference = true;
    expect([ui.step().focus(), ui.pad('RB').focus(), ui.pad('RB').focus()]).to.eql(['ok', 'Close ask', 'ok']);
    expect(ui.click([5, 5]).keys('Escape').heard()).to.eql(['close']);
    ui.reference = false;
    expect(ui.step().focus()).to.equal('b');
  });

  it('puts the modal window that opened last on top, wherever it is listed', () => {
    const dialog = (name, child) => Window(name, { open: (open) => open.includes(name), modal: true }, child);
    const windows = [dialog('a', button('yes')), dialog('b', button('reset')), dialog('c', Label('wait'))];
    const ui = operate(column(...windows), { reference: '' });
    const show = (open) => ((ui.reference = open), ui.step().keys('Enter').heard().join());
    expect(['b', 'ba', 'b', 'bc', 'bca', 'bc', 'b'].map(show)).to.eql([
      'reset',
      'yes',
      'reset',
      '',
      'yes',
      '',
      'reset',
    ]);
  });

  it('gives the focus back after a modal window that has no controls', () => {
    const notice = Window('saving', { open: (open) => open, modal: true }, Label('wait'));
    const ui = operate(Menu(button('a'), button('b'), notice), { reference: false }).keys('ArrowDown');
    const show = (open) => ((ui.reference = open), ui.frames(2).keys('Enter').heard());
    expect([show(true), show(false)]).to.eql([[], ['b']]);
  });

  it('gives the focus back to a menu that was disabled for a while', () => {
    const menu = Menu(button('a'), button('b')).disableWhen((busy) => busy);
    const ui = operate(menu, { reference: false }).keys('ArrowDown');
    const focusWhen = (busy) => ((ui.reference = busy), ui.frames(2).focus());
    expect([focusWhen(true), focusWhen(false)]).to.eql([undefined, 'b']);
  });

  it('lets a gamepad move a window and enter text', () => {
    const ui = operate(Window('w', {}, Input('name', { maxLength: 2 }).onSubmit(said)));
    expect(ui.pad('Down', 'A', 'Up', 'Up', 'Right', 'Down', 'Right', 'A').heard()).to.eql(['B ']);
    const [x, y] = ui.box('w');
    expect(ui.pad('Up', 'A', 'Right', 'Up', 'B', 'Down').box('w').slice(0, 2)).to.eql([x + 10, y - 10]);
    expect(ui.focus()).to.equal('name');
  });
});

describe('UI values', () => {
  it("keeps a list's values and focus by id, and forgets those that leave", () => {
    const list = ComponentList((names) => names.map((name) => Checkbox(name).withId(name)));
    const ui = operate(list, { reference: ['a', 'b/c', 'd'] });
    const show = (...names) => ((ui.reference = names), ui.step(), names.map((name) => ui.item(name).value));
    ui.click(ui.center('b/c'));
    expect([show('b/c', 'd', 'a'), ui.focus()]).to.eql([[true, false, false], 'b/c']);
    expect([show('d', 'a'), ui.focus()]).to.eql([[false, false], 'd']);
    expect(show('b/c')).to.eql([false]);
  });

  it('keeps the value of what is only hidden', () => {
    const ui = operate(column(column(Switch('s')).showWhen((shown) => shown)), { reference: true }).click([5, 5]);
    ui.reference = false;
    expect(ui.frames(3).item('s')).to.equal(undefined);
    ui.reference = true;
    expect(ui.item('s').value).to.equal(true);
  });

  it("loses no step before the game answers, and shows the game's value if it refuses", () => {
    const slider = Menu(Slider('s', { value: (level) => level, max: 10, step: 1 }).onChange(said));
    const ui = operate(slider, { reference: 0, onSaid: (level, ui) => (ui.reference = Math.min(level, 2)) });
    const right = { type: 'GamepadButtonDown', button: 'Right' };
    expect([ui.step(right, right, right).heard(), ui.item('s').value]).to.eql([[1, 2, 3], 2]);
  });

  it("runs a component of the user's own", () => {
    class Stepper extends Component {
      measure() {
        return { width: 30, height: 10 };
      }
      draw() {
        return [];
      }
      describe() {
        return { role: 'button' };
      }
      respond({ value }, action) {
        return action.type === 'step' ? { value: value + action.x } : undefined;
      }
    }
    const ui = operate(Menu(new Stepper({ label: 'lives', value: 3, onChange: said })));
    expect([ui.keys('ArrowRight', 'ArrowRight').heard(), ui.box('lives')]).to.eql([
      [4, 5],
      [85, 45, 30, 10],
    ]);
  });

  it("runs a container of the user's own", () => {
    class Card extends Container {
      describe() {
        return { role: 'button' };
      }
      respond(_view, { type }) {
        return type === 'click' ? { events: [said('card')] } : undefined;
      }
    }
    const ui = operate(Menu(new Card({ label: 'card', children: [Label('text'), button('a')] })));
    expect(ui.keys('Enter').click(ui.center('text')).click(ui.center('a')).heard()).to.eql(['card', 'card', 'a']);
  });

  it("draws letters that the default font lacks in the browser's, and keeps to a font that was chosen", () => {
    const isBitmap = (value, theme) => {
      const item = operate(Input('name', { value }).withTheme(theme)).item('name');
      return item.component.partsOf(item, value).node instanceof Text('', PixelFont).constructor;
    };
    const chosen = Theme({ font: (text) => Text(text, PixelFont) });
    expect([isBitmap('Zoe ♥'), isBitmap('Zoë', Theme({ radius: 0 })), isBitmap('Zoë', chosen)]).to.eql([
      true,
      false,
      true,
    ]);
  });

  it('survives any input, with every value in its range', () => {
    const everything = Menu(
      ScrollPane(
        'p',
        Slider('s', { min: -1, max: 2, step: 0.7 }),
        TextArea('t'),
        Input('i'),
        Switch('w'),
        ProgressBar('b', { value: NaN }),
      ).withSize(150, 40),
      RadioGroup('r', ['x', 'y']),
      Window('m', {}, button('a')).withAnchor(Anchor.TopLeft),
    );
    const ui = operate(everything);
    const dice = Dice.fromSeed(7);
    const pick = (list) => list[Math.floor(dice.rollFloat() * list.length)];
    const anywhere = () => [dice.rollFloat() * 220 - 10, dice.rollFloat() * 120 - 10];
    const acts = [
      () => ui.down(anywhere()).move(anywhere(), { kind: 'touch' }).up(anywhere()),
      () => ui.pad(pick(['Up', 'Down', 'Left', 'Right', 'A', 'B', 'RB'])),
      () =>
        ui.step({
          type: 'ControlInput',
          id: ui.item(pick([...'sti'])).id,
          value: pick(['', '9', 'a\n\n👍🏽', 'x '.repeat(99)]),
          anchor: -4,
          head: 900,
        }),
      () => ui.step({ type: 'ViewportResize', width: pick([1, 60, 200]), height: pick([1, 100]) }),
    ];
    for (let turn = 0; turn < 300; turn++) {
      pick(acts)();
      expect(ui.item('s').value).to.be.within(-1, 2);
      expect([...'pstirm'].flatMap(ui.box).every(Number.isFinite)).to.equal(true);
    }
  });

  it('says what is wrong with bad settings', () => {
    expect(() => Slider('Volume', { min: 5, max: 1 })).to.throw(/"Volume" runs from 5 to 1.*min below max/);
    expect(() => RadioGroup('Level', ['a'], { value: 'b' })).to.throw(/"Level".* lacks the choice b/);
    expect(() => Button('a').withSize(NaN)).to.throw(/cannot have the size NaN/);
    expect(() => UIContext({}, 0, { magnification: 0 })).to.throw(/magnification 0. Use numbers above 0/);
    expect(() => Button('a').present({})).to.throw(/Hand it UIContext\(context\)/);
    expect(() => operate(row(button('a').withId(1), button('b').withId(1)))).to.throw(/have the id "1"/);
  });
});
