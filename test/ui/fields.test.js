import { expect } from '@open-wc/testing';
import { Rectangle } from 'game-canvas';
import { watchFields } from '../../src/platform/mirror/fields.js';
import { Twins } from '../../src/platform/mirror/twins.js';

/** Where the caret is once the game has answered `typed` with `text`. */
function caretAfter(typed, caret, text) {
  const twins = new Twins();
  const fields = watchFields({ signal: new AbortController().signal }, twins);
  twins.update(new Map([['id', { id: 'id', role: 'textbox', box: Rectangle(0, 0, 1, 1), field: { text } }]]));
  const { element } = twins.get('id');
  element.value = typed;
  element.setSelectionRange(caret, caret);
  fields.write();
  return element.selectionStart;
}

describe('A field whose text the game changes', () => {
  it('keeps the caret in place when a letter is refused, replaced or cut from the end', () => {
    expect([caretAfter('a1bc', 2, 'abc'), caretAfter('AxB', 2, 'AXB'), caretAfter('axbc', 2, 'axb')]).to.eql([1, 2, 2]);
  });
});
