import { expect } from '@open-wc/testing';
import { defineGame } from 'game-canvas';
import { Button, Menu, UIContext } from 'game-canvas/ui';
import { StateKeeper } from '../../src/runtime/debug/keep-state.js';
import { embed } from '../runtime/embed.js';

describe('a menu in the model, when the code is swapped', () => {
  async function run(keeper, label) {
    const game = defineGame({
      name: 'menu',
      initialModel: () => ({ keys: 0, ui: { menu: Menu(Button(label), Button('Quit')) } }),
      updateModel(context, { keys, ui }, event) {
        if (event.name === 'swap') return { keys, ui: { menu: Menu(Button('Other')) } };
        const updated = ui.menu.update(UIContext(context), event);
        return updated.map((menu) => ({ keys: keys + (event.type === 'KeyDown'), ui: { menu } }));
      },
      plugins: [keeper.plugin(true)],
    });
    return (await embed(game)).session;
  }
  const labelsOf = ({ state }) => state.model.ui.menu.data.children.map(({ data }) => data.label);

  it('shows the new labels, and keeps the focus and the rest of the model', async () => {
    const keeper = new StateKeeper();
    const first = await run(keeper, 'Play');
    first.host.emit({ type: 'KeyDown', code: 'ArrowDown' });
    first.advance(0.01);
    const second = await run(keeper, 'Start');
    expect(labelsOf(second)).to.eql(['Start', 'Quit']);
    expect(second.state.model.keys).to.equal(1);
    expect(second.state.model.ui.menu.memory.focus).to.include('Quit');
    expect(labelsOf(await run(keeper, 'Go'))).to.eql(['Go', 'Quit']);
  });

  it('leaves alone a menu that has taken the place of the first', async () => {
    const keeper = new StateKeeper();
    const first = await run(keeper, 'Play');
    first.send('swap');
    first.advance(0.01);
    expect(labelsOf(await run(keeper, 'Start'))).to.eql(['Other']);
  });
});
