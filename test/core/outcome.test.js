import { expect } from '@open-wc/testing';
import { Outcome, defineEvent } from 'game-canvas';

const Note = defineEvent('Note', (text) => ({ text }));
const noted = (state, text) => Outcome.of(state).addGlobalEvents(Note(text));
const texts = (outcome) => outcome.events.map((event) => event.text);
const boom = () => {
  throw new Error('boom');
};

describe('Outcome', () => {
  it('keeps events in order through map and flatMap', () => {
    const outcome = noted(1, 'a')
      .map((n) => n + 1)
      .flatMap((n) => noted(n * 10, 'b'));
    expect([outcome.state, texts(outcome)]).to.eql([20, ['a', 'b']]);
  });

  it('combines and sequences states and events', () => {
    const pair = noted(1, 'a').combine(noted('x', 'b'));
    expect([pair.state, texts(pair)]).to.eql([
      [1, 'x'],
      ['a', 'b'],
    ]);
    const list = Outcome.sequence([noted(1, 'a'), Outcome.of(2), noted(3, 'c')]);
    expect([list.state, texts(list)]).to.eql([
      [1, 2, 3],
      ['a', 'c'],
    ]);
  });

  it('carries a failure past later steps until it is handled', () => {
    const failed = Outcome.of(1)
      .map(boom)
      .map(() => 2)
      .addGlobalEvents(Note('lost'));
    expect(failed.isError).to.equal(true);
    expect(() => failed.state).to.throw('boom');
    const recovered = failed.handleError((error) => noted(error.message, 'recovered'));
    expect([recovered.state, texts(recovered)]).to.eql(['boom', ['recovered']]);
  });

  it('fails a sequence with its first failure', () => {
    const list = Outcome.sequence([Outcome.of(1), Outcome.raiseError('first'), Outcome.attempt(boom)]);
    expect(list.handleError((error) => error).state).to.equal('first');
  });

  it('leaves a good outcome alone when asked to recover', () => {
    expect(Outcome.of(1).handleError(() => 2).state).to.equal(1);
  });
});
