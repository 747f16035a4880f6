import { expect } from '@open-wc/testing';
import { trackWrites } from '../../elements/frame/pending-writes.js';
import { writeRecord } from '../../src/platform/storage/answer.js';

const [OLD, ONE, TWO] = ['old', 1, 2].map((value) => writeRecord(value));
const save = (key, text, isBlind = false) => ({ action: 'save', key, text, isBlind });

/** The texts of a store after a halt. A request's id is its place in `notes`, and a number answers that request. */
async function finished(before, notes, quota = 1000) {
  const texts = new Map(Object.entries(before));
  const pending = trackWrites(quota);
  notes.forEach((note, id) => (typeof note === 'number' ? pending.note(note) : pending.note(id, note)));
  await pending.finish(
    {
      get: async (_, key) => (key === 'broken' ? Promise.reject(new Error('offline')) : texts.get(key)),
      set: async (_, key, text) => texts.set(key, text),
      delete: async (_, key) => texts.delete(key),
      keys: async () => [...texts.keys()],
    },
    'game',
  );
  return Object.fromEntries(texts);
}

describe('the writes that wait in a frame when it ends', () => {
  const { warn } = console;
  let warnings;
  beforeEach(() => ((warnings = []), (console.warn = (_, error) => warnings.push(error.message))));
  afterEach(() => (console.warn = warn));

  it('leave the last text of each key, and repeat nothing that was answered', async () => {
    const notes = [save('a', ONE), save('b', ONE), save('a', TWO), { action: 'delete', key: 'c' }, 0, 1];
    expect(await finished({ b: OLD, c: OLD }, notes)).eql({ a: TWO, b: OLD });
  });

  it('keep what is saved after a clear, and nothing from before it', async () => {
    const notes = [save('a', ONE), save('b', ONE), { action: 'clear', key: '' }, save('b', TWO), save('', ONE)];
    expect(await finished({ c: OLD }, notes)).eql({ b: TWO, '': ONE });
  });

  it('replace no save that the game has yet to load, unless it wrote there first', async () => {
    const notes = [save('a', ONE, true), save('new', ONE, true), save('b', ONE), save('b', TWO, true)];
    expect(await finished({ a: OLD, b: OLD }, notes)).eql({ a: OLD, new: ONE, b: TWO });
    expect(warnings).eql(['the earlier save has not loaded']);
  });

  it('set a damaged save aside, spare a newer one, and go on after a failure', async () => {
    const before = { torn: '{"for', later: '{"format":2}' };
    const after = await finished(before, [save('broken', ONE), save('torn', ONE), save('later', ONE)]);
    expect(after).eql({ ...before, torn: ONE, 'game-canvas-damaged:torn': before.torn });
    expect(warnings).eql(['offline']);
  });

  it('weigh no more than the quota, however many are told', async () => {
    const notes = [...Array(50).fill(save('a', ONE)), save('b', TWO), save('c', TWO), save('a', 'x'.repeat(300))];
    expect(await finished({}, notes, 300)).eql({ a: ONE, b: TWO });
  });

  it('are refused in any other shape', () => {
    for (const request of ['save', { action: 'load', key: 'a' }, { action: 'delete' }, save('a', { length: 0 })]) {
      expect(() => trackWrites(1000).note(1, request)).throws('malformed');
    }
  });
});
