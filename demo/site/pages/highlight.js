import highlighter from 'highlight.js/lib/core';
import bash from 'highlight.js/lib/languages/bash';
import css from 'highlight.js/lib/languages/css';
import glsl from 'highlight.js/lib/languages/glsl';
import javascript from 'highlight.js/lib/languages/javascript';
import json from 'highlight.js/lib/languages/json';
import typescript from 'highlight.js/lib/languages/typescript';
import xml from 'highlight.js/lib/languages/xml';
import { html, trusted } from './html.js';

for (const [name, language] of Object.entries({ bash, css, glsl, javascript, json, typescript, xml })) {
  highlighter.registerLanguage(name, language);
}
highlighter.registerAliases('vue', { languageName: 'xml' });

/** A block of source with its tokens marked for the style sheet. An unknown language is left plain. */
export function codeBlock(source, language) {
  const text = source.trimEnd();
  const code = highlighter.getLanguage(language) ? trusted(highlighter.highlight(text, { language }).value) : text;
  return html`<pre tabindex="0"><code>${code}</code></pre>`;
}

const NARROW = { parser: 'typescript', printWidth: 78, singleQuote: true, objectWrap: 'collapse' };

/** TypeScript laid out again, since the repository's lines are too long for half a page. */
export async function narrowCodeBlock(source) {
  // Loaded late, so that the server starts sooner.
  const { format } = await import('prettier');
  return codeBlock(await format(source, NARROW), 'ts');
}
