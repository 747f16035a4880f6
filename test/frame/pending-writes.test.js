import { expect } from '@open-wc/testing';
import { trackWrites } from '../../elements/frame/pending-writes.js';
import { keepSaves } from '../../elements/frame/saves.js';
import { writeRecord } from '../../src/platform/storage/answer.js';

const [OLD, ONE, TWO, LARGE] = ['old', 1, 2, 'x'.repeat(800)].map((value) => writeRecord(value));
const NEWER = '{"format":2}';
const save = (key, text, isBlind = false) => ({ action: 'save', key, text, isBlind });
const remove = (key) => ({ action: 'delete', key });
const CLEAR = { action: 'clear', key: '' };
const ANSWERED = undefined;

/** A store's texts after a frame has told of some requests, or made calls of its own, and has ended. */
async function finished(before, deeds, quota = 1000) {
  const texts = new Map(Object.entries(before));
  const store = {
    get: async (_, key) => texts.get(key),
    set: async (_, key, text) => (key === 'broken' ? Promise.reject(new Error('offline')) : texts.set(key, text)),
    delete: async (_, key) => texts.delete(key),
    keys: async () => [...texts.keys()],
    trackWrites,
  };
  const run = new AbortController();
  const page = keepSaves('game', quota, run.signal, store);
  for (const deed of deeds) void (Array.isArray(deed) ? page.store(...deed) : page.pending(deed));
  run.abort();
  return Object.fromEntries(await page.saves());
}

describe('the writes that wait in a frame when it ends', () => {
  const { warn } = console;
  let warnings;
  beforeEach(() => ((warnings = []), (console.warn = (_, error) => warnings.push(error.message))));
  afterEach(() => (console.warn = warn));

  it('are made in order, but for those that were answered', async () => {
    const deeds = [save('b', ONE), save('a', ONE), ANSWERED, save('a', TWO), remove('c')];
    expect(await finished({ b: OLD, c: OLD }, deeds)).eql({ a: TWO, b: OLD });
    expect(await finished({ c: OLD }, [save('a', ONE), CLEAR, save('b', LARGE)])).eql({ b: LARGE });
    expect(await finished({ a: NEWER }, [remove('a'), save('a', ONE)])).eql({ a: ONE });
    expect(warnings).eql([]);
  });

  it('meet the quota one by one', async () => {
    expect(await finished({ b: LARGE }, [remove('b'), save('a', LARGE)])).eql({ a: LARGE });
    expect(await finished({ b: OLD }, [save('a', ONE), save('a', LARGE), save('b', TWO)])).eql({ a: ONE, b: TWO });
    expect(warnings).eql(['the saves are over their quota']);
  });

  it('replace no save that the game has yet to load, but for its own', async () => {
    const deeds = [save('a', ONE, true), save('b', ONE, true), save('b', TWO, true), save('c', TWO, true)];
    expect(await finished({ a: OLD }, [['set', 'c', ONE], ...deeds])).eql({ a: OLD, b: TWO, c: TWO });
    expect(warnings).eql(['the earlier save has not loaded']);
  });

  it('set a damaged save aside, spare a newer one, and go on after a failure', async () => {
    const before = { torn: '{"for', later: NEWER };
    const after = await finished(before, [save('broken', ONE), save('torn', ONE), save('later', ONE)]);
    expect(after).eql({ ...before, torn: ONE, 'game-canvas-damaged:torn': before.torn });
    expect(warnings.join()).match(/^offline,Could not save "later": a newer version/);
  });

  it('are the latest, when there are too many or they are too long', async () => {
    const many = [save('x', ONE), save('y', ONE), save('first', ONE), ...Array(999).fill(save('a', TWO)), ANSWERED];
    expect(await finished({}, many)).eql({ first: ONE, a: TWO });
    const long = writeRecord('x'.repeat(3e6));
    const saves = ['a', 'b', 'c'].map((key) => save(key, long));
    expect(await finished({}, saves, 1e7)).keys('b', 'c');
    expect(warnings).eql(Array(2).fill('too many were waiting, so it left out the oldest 1'));
  });

  it('are refused in any other shape', () => {
    for (const request of ['save', { action: 'load', key: 'a' }, { action: 'delete' }, save('a', { length: 0 })]) {
      expect(() => trackWrites().add(request)).throws('malformed');
    }
  });
});
