import { expect } from '@open-wc/testing';
import { PixelFont, Rectangle, Text, TextBox } from 'game-canvas';
import { Button, Component, ComponentGroup, Label, ScrollPane, Theme, UIContext } from 'game-canvas/ui';
import { NO_INPUT } from '../../src/game/input/input-state.js';
import { boundsOf } from '../../src/scene/bounds.js';
import { operate } from './operate.js';

const TICK = { type: 'FrameTick' };

const newFrame = (measure = (_key, compute) => compute()) => ({
  time: { running: 0, delta: 0 },
  input: NO_INPUT,
  viewport: Rectangle(0, 0, 200, 100),
  bounds: (node) => boundsOf(node, { measure, time: 0 }),
});

/** The component after its first tick, which settles the focus. */
const settled = (component, reference) => component.update(UIContext(newFrame(), reference), TICK).state;

describe('a UI at rest', () => {
  it('stays the same value, and is laid out once in a frame', () => {
    let layouts = 0;
    class Counter extends Component {
      measure = () => (layouts++, { width: 5, height: 5 });
      draw = () => [];
    }
    const ui = settled(new Counter({}), { score: 1 });
    const frame = newFrame();
    layouts = 0;
    expect(ui.update(UIContext(frame, { score: 1 }), TICK).state).to.equal(ui);
    ui.present(UIContext(frame, { score: 1 }));
    expect(layouts).to.equal(1);
  });

  it('shows the data and the options that present is given, when they are not those of the update', () => {
    let seen;
    const label = Label(({ score }) => `${score}`).withPresenter(
      ({ label, bounds }) => void (seen = [label, bounds.x]),
    );
    const ui = settled(label, { score: 1 });
    const shown = (reference, options) => {
      const frame = newFrame();
      ui.update(UIContext(frame, { score: 1 }), TICK).state.present(UIContext(frame, reference, options));
      return seen;
    };
    expect(shown({ score: 2 })).to.eql(['2', 0]);
    expect(shown({ score: 1 }, { origin: { x: 7, y: 0 } })).to.eql(['1', 7]);
  });

  it("measures a text in a bitmap font once, and one in the browser's font in every frame", () => {
    let made = 0;
    const bitmap = Button('Go').withTheme(Theme({ font: (text) => (made++, Text(text, PixelFont)) }));
    settled(bitmap);
    made = 0;
    settled(bitmap);
    expect(made).to.equal(0);

    const browser = Button('Go').withTheme(Theme({ font: (text) => TextBox(text) }));
    const coversAt = (width) => browser.covers(UIContext(newFrame(() => width)), { x: 60, y: 5 });
    expect([coversAt(10), coversAt(100)]).to.eql([false, true]);
  });

  it('scrolls to a control that takes the focus as it appears', () => {
    const buttons = ['a', 'b', 'c', 'd'].map((label) => Button(label).withAutoFocus(label === 'd'));
    const ui = operate(ComponentGroup(ScrollPane('Pane', ...buttons).withSize(60, 30)));
    expect(ui.item('d').shown.height).to.equal(ui.item('d').bounds.height);
  });
});
