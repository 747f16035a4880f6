import { plainText, tokensOf } from './contents.js';
import { sectionsOf } from './sections.js';

function textOf(token) {
  if (token.type === 'table')
    return token.rows.map((row) => row.map(({ tokens }) => plainText(tokens)).join(': ')).join(' · ');
  if (token.type === 'list') return token.items.map(({ tokens }) => tokens.map(textOf).join(' ')).join(' ');
  return token.tokens ? plainText(token.tokens) : '';
}

/** What the search looks through: each section of the manual, and each demo. */
export function searchDocuments(manual, { games, examples }) {
  const sections = manual.pages.flatMap((page) =>
    sectionsOf(page).map(({ heading, title, id, tokens }) => ({
      address: heading.depth === 1 ? page.page : `${page.page}#${id}`,
      title,
      place: heading.depth === 1 ? 'Manual' : page.title,
      text: tokens.map(textOf).join(' ').replace(/\s+/g, ' ').trim(),
      code: [...new Set(tokensOf(tokens, 'code').flatMap(({ text }) => text.match(/[\w-]{3,}/g) ?? []))].join(' '),
    })),
  );
  const demos = (items, place) =>
    items.map(({ page, title, blurb }) => ({ address: page, title, place, text: blurb.replaceAll('`', '') }));
  return [...sections, ...demos(examples, 'Example'), ...demos(games, 'Demo')];
}
