import { indentWithTab } from '@codemirror/commands';
import { javascript, typescriptLanguage } from '@codemirror/lang-javascript';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { Prec } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { basicSetup } from 'codemirror';

/** The classes of the site's other listings. */
const COLOURS = HighlightStyle.define([
  { tag: tags.comment, class: 'hljs-comment' },
  { tag: [tags.string, tags.regexp], class: 'hljs-string' },
  { tag: tags.keyword, class: 'hljs-keyword' },
  { tag: [tags.number, tags.bool, tags.null], class: 'hljs-number' },
  { tag: [tags.typeName, tags.function(tags.variableName), tags.function(tags.propertyName)], class: 'hljs-title' },
]);

/** Offers the engine's exports, each with the module that it comes from. */
const completeFrom = (listExports) => (context) => {
  const word = context.matchBefore(/[.\w]+/);
  if (!word || !/^[a-z]\w+$/i.test(word.text)) return null;
  const options = Object.entries(listExports()).flatMap(([detail, names]) => names.map((label) => ({ label, detail })));
  return { from: word.from, options, validFor: /^\w*$/ };
};

/** A CodeMirror editor for TypeScript. */
export function createEditor(parent, { listExports, onEdit, onRun }) {
  const view = new EditorView({
    parent,
    extensions: [
      Prec.high(keymap.of(['Mod-Enter', 'Mod-s'].map((key) => ({ key, run: () => (onRun(), true) })))),
      basicSetup,
      keymap.of([indentWithTab]),
      javascript({ typescript: true }),
      typescriptLanguage.data.of({ autocomplete: completeFrom(listExports) }),
      syntaxHighlighting(COLOURS),
      lintGutter(),
      EditorView.lineWrapping,
      EditorView.theme({}, { dark: true }),
      EditorView.contentAttributes.of({ 'aria-label': "The game's code" }),
      EditorView.updateListener.of(({ docChanged, transactions }) => {
        if (docChanged && !transactions.some((each) => each.isUserEvent('open'))) onEdit();
      }),
    ],
  });
  const lineAt = (number) => view.state.doc.line(Math.min(number, view.state.doc.lines));

  return {
    read: () => view.state.doc.toString(),

    /** Replaces the text, as a step that can be undone. */
    open(insert) {
      const changes = { from: 0, to: view.state.doc.length, insert };
      view.dispatch({ changes, selection: { anchor: 0 }, scrollIntoView: true, userEvent: 'open' });
    },

    /** Marks one line, or none. */
    mark(number, message) {
      const marks = (number ? [lineAt(number)] : []).map(({ from, to, text }) => {
        return { from: from + text.length - text.trimStart().length, to, message, severity: 'error' };
      });
      view.dispatch(setDiagnostics(view.state, marks));
    },

    goTo(number) {
      const anchor = lineAt(number).to;
      view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
      view.focus();
    },
  };
}
