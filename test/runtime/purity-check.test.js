import { expect } from '@open-wc/testing';
import { defineGame } from '../../src/runtime/define-game.js';
import { purityCheck } from '../../src/runtime/debug/purity-check.js';
import { embed } from './embed.js';

/** The warnings of a game's launch, which runs its first frame. */
async function warningsOf(updateModel) {
  const { warn } = console;
  const warnings = [];
  console.warn = (message) => warnings.push(message);
  try {
    const initialModel = () => ({ hero: { x: 0 } });
    await embed(defineGame({ name: 'checked', plugins: [purityCheck()], initialModel, updateModel }));
  } finally {
    console.warn = warn;
  }
  return warnings.join('\n');
}

describe('the purity check of dev', () => {
  it('names what a frame changed in place, or made by chance', async () => {
    expect(await warningsOf((_, model) => (model.hero.x++, model))).to.match(/model\.hero\.x was changed in place/);
    expect(await warningsOf(() => ({ hero: { x: Math.random() } }))).to.match(/not pure: .*model\.hero\.x/);
  });

  it('says nothing of a pure game', async () => {
    expect(await warningsOf((_, { hero }) => ({ hero: { x: hero.x + 1 } }))).to.equal('');
  });
});
