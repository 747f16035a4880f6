import { expect } from '@open-wc/testing';
import { Rectangle } from 'game-canvas';
import { watchFields } from '../../src/ui/browser/fields.js';
import { NativeControls } from '../../src/ui/browser/native-controls.js';

/** Where the caret is once the game has answered `typed` with `text`. */
function caretAfter(typed, caret, text) {
  const natives = new NativeControls();
  const fields = watchFields({ signal: new AbortController().signal }, natives);
  natives.update(new Map([['id', { id: 'id', role: 'textbox', box: Rectangle(0, 0, 1, 1), field: { text } }]]));
  const { element } = natives.get('id');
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
