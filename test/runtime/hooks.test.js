import { expect } from '@open-wc/testing';
import { Fill, RGBA, Shape } from '../../src/entries/index.js';
import { addPlugin } from '../../src/runtime/debug/add-plugin.js';
import { withDebug } from '../../src/runtime/debug/debug.js';
import { Replay, defineGame } from '../../src/runtime/index.js';
import { embed, pixelOf } from './embed.js';

/** Counts its frames, and shows the count as a shade of red. */
const counter = (plugins) =>
  defineGame({
    name: 'counter',
    config: { width: 8, height: 8 },
    plugins,
    initialModel: () => 0,
    updateModel: (_, count, event) => (event.type === 'FrameTick' ? count + 1 : count),
    present: ({ viewport }, count) => Shape.Box(viewport, Fill.Color(RGBA(count / 255, 0, 0))),
  });

const advance = (session, frames) => {
  for (let frame = 0; frame < frames; frame++) session.advance(0.02);
};

/** On a machine that cannot keep up, a replay plays slower. */
function withClockHeld(work) {
  const now = performance.now();
  performance.now = () => now;
  try {
    work();
  } finally {
    delete performance.now;
  }
}

describe('hooks', () => {
  it('run in the order of their stages, whatever the order of the plugins', async () => {
    const calls = [];
    const plugin = (stage) => ({
      name: stage,
      attach: (session) => session.hook(stage, { step: (next, ...args) => (calls.push(stage), next(...args)) }),
    });
    await embed(counter(['record', 'observe', 'replace', 'restore'].map(plugin)));
    expect(calls).to.deep.equal(['observe', 'restore', 'replace', 'record']);
  });

  it('let a plugin silence a game until its last reason has gone', async () => {
    const { session } = await embed(counter());
    const heard = [];
    session.host.service((host) => ({ statusChanged: () => heard.push(host.volume) }));
    session.mute('advert', true);
    session.mute('portal', true);
    session.mute('advert', false);
    session.mute('portal', false);
    expect(heard).to.deep.equal([0, 0, 0, 1]);
  });

  const orders = {
    'replay, then debug': () => withDebug(counter([Replay()])),
    'debug, then replay': () => addPlugin(withDebug(counter()), Replay()),
  };
  for (const [order, make] of Object.entries(orders)) {
    it(`let the overlay step a replay and show its events, with ${order}`, async () => {
      const { session, stage } = await embed(make());
      const { replay } = session.controls;
      const overlay = stage.querySelector('#debug').shadowRoot;
      const stepByHand = () => overlay.querySelector('#step').click();
      advance(session, 8);
      stepByHand();
      const file = await replay.save();
      advance(session, 20);

      await replay.play(file);
      expect(pixelOf(session)).to.deep.equal([1, 0, 0, 255]);
      withClockHeld(() => {
        advance(session, 4);
        session.send('hello');
        stepByHand();
      });
      expect(overlay.querySelector('#model').textContent).to.equal('5');
      expect(overlay.querySelector('#events').textContent).to.contain('HostMessage');
      await replay.seek(replay.duration);
      expect(pixelOf(session)).to.deep.equal([10, 0, 0, 255]);

      replay.stop();
      stepByHand();
      expect(pixelOf(session)).to.deep.equal([31, 0, 0, 255]);
      expect(replay.problem).to.equal(undefined);
    });
  }
});
