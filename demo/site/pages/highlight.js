import { html } from './html.js';

const KEYWORDS = `as async await break case const default else export false for from function if import interface let
  new null of readonly return switch true type typeof undefined while float int bool void vec[234] mat[234] uniform`;

const SCRIPT = {
  comment: /\/\*[^]*?\*\/|\/\/.*/,
  string: /'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\.|[^`\\])*`/,
  keyword: new RegExp(`(?<![.\\w])(?:${KEYWORDS.split(/\s+/).join('|')})\\b(?!:)`),
  number: /\b\d[\w.]*/,
  name: /\b[A-Z]\w*/,
};

const MARKUP = { string: /"[^"]*"/, keyword: /(?<=<\/?)[\w-]+/, name: /[\w-]+(?==)/ };

const RULES = { script: SCRIPT, markup: MARKUP, shell: { comment: /#.*/ } };

/** A block of source with its tokens marked for the style sheet. */
export function codeBlock(source, language = 'script') {
  const rules = Object.entries(RULES[language]).map(([kind, pattern]) => `(?<${kind}>${pattern.source})`);
  const parts = [];
  let done = 0;
  for (const { 0: text, index, groups } of source.matchAll(new RegExp(rules.join('|'), 'g'))) {
    const kind = Object.keys(groups).find((each) => groups[each]);
    parts.push(source.slice(done, index), html`<span class="${kind}">${text}</span>`);
    done = index + text.length;
  }
  return html`<pre tabindex="0"><code>${parts}${source.slice(done).trimEnd()}</code></pre>`;
}
