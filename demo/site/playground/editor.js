import { indentWithTab } from '@codemirror/commands';
import { javascript, typescriptLanguage } from '@codemirror/lang-javascript';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { Prec } from '@codemirror/state';
import { EditorView, hoverTooltip, keymap } from '@codemirror/view';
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

/** Offers the members of what is before a dot, and the options of an object. */
const completeMembers = (askTypes) => async (context) => {
  if (!context.explicit && !context.matchBefore(/[.\w]/)) return null;
  const options = await askTypes('complete', context.state.doc.toString(), context.pos);
  return options?.length ? { from: context.matchBefore(/\w*/).from, options, validFor: /^\w*$/ } : null;
};

const describeName = (askTypes) => async (view, offset) => {
  const found = await askTypes('describe', view.state.doc.toString(), offset);
  if (!found) return null;
  const element = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });
  const dom = Object.assign(document.createElement('div'), { className: 'type' });
  dom.append(element('p', found.comment), element('code', found.signature));
  return { pos: found.from, end: found.to, create: () => ({ dom }) };
};

/** A CodeMirror editor for TypeScript. */
export function createEditor(parent, { listExports, askTypes, onEdit, onRun }) {
  const view = new EditorView({
    parent,
    extensions: [
      Prec.high(keymap.of(['Mod-Enter', 'Mod-s'].map((key) => ({ key, run: () => (onRun(), true) })))),
      basicSetup,
      keymap.of([indentWithTab]),
      javascript({ typescript: true }),
      typescriptLanguage.data.of({ autocomplete: completeFrom(listExports) }),
      typescriptLanguage.data.of({ autocomplete: completeMembers(askTypes) }),
      hoverTooltip(describeName(askTypes), { hideOnChange: true }),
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

    /** Marks the line of a failure, if it has one, and the type errors. */
    mark({ line: number, message }, typeErrors) {
      const marks = (number ? [lineAt(number)] : []).map(({ from, to, text }) => {
        return { from: from + text.length - text.trimStart().length, to, message, severity: 'error' };
      });
      view.dispatch(
        setDiagnostics(view.state, [...marks, ...typeErrors.map((each) => ({ ...each, severity: 'warning' }))]),
      );
    },

    goTo(number) {
      const anchor = lineAt(number).to;
      view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
      view.focus();
    },
  };
}
