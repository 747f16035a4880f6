import type { Host } from '../../core/host.js';
import type { Field } from '../view.js';
import { listenTo } from '../../platform/listen.js';
import type { FieldElement } from './elements.js';
import type { NativeControls } from './native-controls.js';

/** Keys that leave a field, and so are the game's. Enter and the vertical arrows stay in one of several lines. */
const LEAVES = /^(Escape|Tab)$/;
const LEAVES_ONE_LINE = /^(Enter|ArrowUp|ArrowDown)$/;

/** The key code of any key that an input method has taken. Safari ends composition before its last one. */
const IME_KEY = 229;

function selectionOf({ selectionStart, selectionEnd, selectionDirection }: FieldElement) {
  const [start, end] = [selectionStart ?? 0, selectionEnd ?? 0];
  return selectionDirection === 'backward' ? { anchor: end, head: start } : { anchor: start, head: end };
}

const select = (element: FieldElement, anchor: number, head: number) =>
  element.setSelectionRange(Math.min(anchor, head), Math.max(anchor, head), head < anchor ? 'backward' : 'forward');

/** Lets real inputs do the editing, and tells the game what they hold. `read` and `write` go around each frame. */
export function watchFields(host: Host, natives: NativeControls): { read(): void; write(): void } {
  const on = listenTo(natives.root, host.signal);
  let composing: EventTarget | null = null;
  let reported = '';
  let isDragging = false;

  function report(target: EventTarget | null) {
    const native = natives.of(target);
    if (!native || host.paused) return;
    const element = native.element as FieldElement;
    const event = { type: 'ControlInput', id: native.control.id, value: element.value, ...selectionOf(element) };
    if (reported !== (reported = JSON.stringify(event))) host.emit(event);
  }

  /** Listens for events on fields alone. */
  function onField<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type], element: FieldElement, field: Field) => void,
  ) {
    on(type, (event) => {
      const field = natives.of(event.target)?.control.field;
      if (field) listener(event, event.target as FieldElement, field);
    });
  }

  const indexUnder = ({ offsetX, offsetY }: MouseEvent, element: FieldElement, field: Field) =>
    field.indexAt(offsetX / element.offsetWidth, offsetY / element.offsetHeight);

  on('focusin', () => (reported = ''));
  on('compositionstart', ({ target }) => (composing = target));
  on('compositionend', () => (composing = null));
  onField('input', ({ target }) => {
    reported = '';
    report(target);
  });

  onField('keydown', (event, element, field) => {
    const { key, shiftKey } = event;
    const isComposing = event.isComposing || event.keyCode === IME_KEY;
    if (!isComposing && (LEAVES.test(key) || (!field.multiline && LEAVES_ONE_LINE.test(key)))) return;
    if (!isComposing && /^Arrow(Up|Down)$/.test(key)) {
      const { anchor, head } = selectionOf(element);
      const next = field.indexBelow(head, key === 'ArrowUp' ? -1 : 1);
      // At the very start or end, the arrow goes on to move the focus.
      if (next === head && anchor === head && !shiftKey) return;
      select(element, shiftKey ? anchor : next, next);
      event.preventDefault();
    }
    // Typing is not playing.
    event.stopPropagation();
  });

  // The browser would place the caret among its own invisible letters, so the drawn ones are asked instead.
  onField('mousedown', (event, element, field) => {
    if (event.button !== 0) return;
    event.preventDefault();
    element.focus({ preventScroll: true });
    const index = indexUnder(event, element, field);
    isDragging = event.detail < 2;
    if (isDragging) select(element, event.shiftKey ? selectionOf(element).anchor : index, index);
    else if (event.detail > 2) element.select();
    else select(element, ...wordAround(element.value, index));
  });
  onField('pointerdown', ({ pointerId, isTrusted }, element) => isTrusted && element.setPointerCapture(pointerId));
  onField('mousemove', (event, element, field) => {
    isDragging &&= event.buttons === 1;
    if (isDragging) select(element, selectionOf(element).anchor, indexUnder(event, element, field));
  });

  // The game reads the wheel's position from the stage's corner, and this one is from the field's.
  onField('wheel', (event) => {
    event.stopPropagation();
    if (!host.stage.dispatchEvent(new WheelEvent('wheel', event))) event.preventDefault();
  });

  return {
    // No event reports every change of selection in every browser.
    read() {
      const { active } = natives;
      if (active?.control.field) report(active.element);
    },
    write() {
      for (const { element, control } of natives.all) {
        const input = element as FieldElement;
        if (!control.field || input === composing || input.value === control.field.text) continue;
        const { anchor, head } = selectionOf(input);
        const [before, { text }] = [input.value, control.field];
        // The caret stays before the text that followed it, as when the game refuses a letter typed in the middle.
        const moved = (index: number) =>
          text.endsWith(before.slice(index)) ? index + text.length - before.length : index;
        input.value = text;
        if (anchor < before.length) select(input, moved(anchor), moved(head));
      }
    },
  };
}

function wordAround(text: string, index: number): [number, number] {
  // optional-feature Intl.Segmenter: without it, a word is a run of letters and digits.
  const words = Intl.Segmenter
    ? [...new Intl.Segmenter([], { granularity: 'word' }).segment(text)]
    : [...text.matchAll(/[\p{L}\p{M}\p{N}]+|./gsu)].map((match) => ({ index: match.index, segment: match[0] }));
  const word = words.findLast((each) => each.index <= index);
  return word ? [word.index, word.index + word.segment.length] : [0, 0];
}
