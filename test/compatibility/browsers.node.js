import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { checkFloor } from '../../scripts/lib/floor/check.js';

/** The kind of file, its text, and the ends of the names of the features that must be reported. */
const CASES = [
  ['ts', '[1, 2].with(0, 3);', 'Array.with'],
  ['ts', '(list?: readonly [number, number]) => list?.toSorted();', 'Array.toSorted'],
  ['ts', '<T extends Float32Array>(list: T) => list.toReversed();', 'TypedArray.toReversed'],
  ['ts', 'const { groupBy } = Object;', 'Object.groupBy'],
  ['ts', 'new Map().keys().map(String);', 'Iterator.map'],
  ['ts', "new Set([1])['union'](new Set());", 'Set.union'],
  ['ts', 'new Intl.Segmenter();', 'Segmenter.Segmenter', 'Intl.Segmenter'],
  ['ts', 'AbortSignal.any([]);', 'AbortSignal.any_static'],
  ['ts', 'requestIdleCallback(() => {});', 'Window.requestIdleCallback'],
  ['ts', 'class Own extends HTMLElement { open = () => this.showPopover(); }', 'HTMLElement.showPopover'],
  ['ts', 'new OffscreenCanvas(1, 1).getContext("webgl2");', 'webgl2_context'],
  ['ts', 'Object.assign(document.body, { ariaLabel: null });', 'Element.ariaLabel'],
  ['ts', "document.body.addEventListener('scrollend', () => {});", 'scrollend_event'],
  ['ts', '/[\\p{L}--a]/v;', 'RegExp.unicodeSets'],
  ['js', '(list) => list.toSpliced(0, 1);', 'Array.toSpliced'],
  ['js', '{ using file = open(); }', 'syntax'],
  ['ts', "document.body.matches('a:has(b)');", 'selectors.has'],
  ['ts', "document.body.style.containerType = 'size';", 'container-type', 'container-type.size'],
  ['ts', '(size: number) => `a { width: ${size}cqmin }`;', 'container_query_length_units'],
  ['css', 'a { color: color-mix(in srgb, red, blue); & b { top: 0 } }', 'color-mix', 'nesting'],
  ['css', '@container (width: 1px) { a { user-select: none } }', 'user-select', 'at-rules.container'],
  ['html', '<p style="height: 1dvh"><script type="module">[].with(0, 0)</script>', 'Array.with', 'units_dynamic'],

  ['ts', '[1].at(-1); [1].findLast(Boolean); structuredClone(Object.hasOwn({}, "a")); /(?<=a)\\p{L}/du;'],
  ['ts', 'const own = { with: () => 1, toSorted: 2 }; own.with(); const scheduler = own.toSorted; scheduler;'],
  ['ts', "let kind: Intl.Segmenter; typeof requestIdleCallback === 'function';"],
  ['css', 'a { height: 100vh; height: 100dvh }'],
  ['css', 'a:focus-visible { -webkit-user-select: none; user-select: none; inset: 0 } /* a:has(b) */'],

  ['ts', '// optional-feature Array.with: tested for.\n[1].with?.(0, 1);'],
  ['ts', '// optional-feature javascript.builtins.Array.with: tested for.\n[1].with?.(0, 1);\n[2].with(0, 1);', 'with'],
  ['ts', '// optional-feature api.AbortSignal.any_static: long gone.\n[1].at(0);', 'any_static'],
  ['css', '/* optional-feature css.selectors.has: a nicety. */ a:has(b) { top: 0 }'],
];

describe('the check against the oldest browsers', () => {
  const sources = CASES.map(([kind, text], index) => ({ file: `case-${index}.${kind}`, text }));
  const problems = checkFloor(sources);

  CASES.forEach(([, text, ...expected], index) => {
    it(`${expected.length ? 'reports' : 'accepts'} ${text.replaceAll('\n', ' ')}`, () => {
      const found = problems.filter(({ file }) => file === sources[index].file).map(({ feature }) => feature);
      assert.deepEqual(
        found.map((feature, at) => feature.slice(-expected[at]?.length)),
        expected,
      );
    });
  });

  it('names the line and the browsers', () => {
    const [{ line, message }] = problems;
    assert.equal(line, 1);
    assert.equal(message, 'javascript.builtins.Array.with is not in Chrome 100, Chrome Android 100.');
  });
});
