// Finds the manual's pages. The README's Manual table gives their order, and a page that it lacks comes last.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { lexer, walkTokens } from 'marked';
import { root } from '../../../scripts/lib/compile.js';
import { filesIn } from '../catalogue.js';

/** The words of inline tokens, without their marks. */
export const plainText = (tokens) =>
  tokens.map((token) => (token.tokens ? plainText(token.tokens) : (token.text ?? ''))).join('');

/** Every token of a type, at any depth. */
export function tokensOf(tokens, ...types) {
  const found = [];
  walkTokens(tokens, (token) => void (types.includes(token.type) && found.push(token)));
  return found;
}

const addressOf = (file) =>
  file === 'README.md'
    ? 'docs/index.html'
    : file.replace(/^[^/]+$/, (name) => `docs/${name.toLowerCase()}`).replace(/md$/, 'html');

/** A Markdown file, as `file` in the repository and as `page` in the site. */
export function readPage(file, folder = root) {
  const markdown = readFileSync(join(folder, file), 'utf8');
  const tokens = lexer(markdown);
  const heading = tokens.find(({ type }) => type === 'heading');
  return { file, page: addressOf(file), title: heading ? plainText(heading.tokens) : file, markdown, tokens };
}

const capitalised = (text) => text.replace(/^[a-z](?=[a-z ])/, (letter) => letter.toUpperCase());

/** The rows of the table with the most links to docs/, as a topic and its links. */
function rowsOf({ tokens }) {
  const linksIn = (tokens) => tokensOf(tokens, 'link');
  const weight = (table) => linksIn([table]).filter(({ href }) => href.startsWith('docs/')).length;
  const [table] = tokensOf(tokens, 'table').sort((a, b) => weight(b) - weight(a));
  return (table?.rows ?? []).map((row) => [plainText(row[0].tokens), linksIn(row.flatMap((cell) => cell.tokens))]);
}

/** `pages` in reading order, and the same pages in `groups`. Each has a short `label`. */
export function readManual(folder = root) {
  const files = [...filesIn(join(folder, 'docs'), 'docs/'), ...readdirSync(folder)].filter((file) =>
    file.endsWith('.md'),
  );
  const unplaced = new Map(files.sort().map((file) => [file, readPage(file, folder)]));
  function place(file, label) {
    const page = unplaced.get(file);
    unplaced.delete(file);
    return page ? [{ ...page, label: label ?? page.title }] : [];
  }

  const [overview] = place('README.md', 'Overview');
  const listed = rowsOf(overview).map(([topic, links]) => ({
    topic,
    pages: links.flatMap(({ href, tokens }) => place(href.split('#')[0], capitalised(plainText(tokens)))),
  }));
  const rest = { topic: 'More', pages: [...unplaced.keys()].flatMap((file) => place(file)) };
  const groups = [...listed, rest].filter(({ pages }) => pages.length > 0);
  groups[0].pages.unshift(overview);
  return { groups, pages: groups.flatMap(({ pages }) => pages) };
}
