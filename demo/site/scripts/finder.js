import MiniSearch from 'minisearch';

const MOST_RESULTS = 20;
const EXCERPT = { before: 40, length: 150 };

async function documentsAt(path) {
  const response = await fetch(new URL(`../${path}`, import.meta.url));
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.json();
}

/** The words around the first match. */
function excerptOf({ text, terms }) {
  const lower = text.toLowerCase();
  const match = terms.map((term) => lower.indexOf(term)).find((index) => index >= 0) ?? 0;
  const start = match > EXCERPT.before ? text.lastIndexOf(' ', match - EXCERPT.before) + 1 : 0;
  const end = start + EXCERPT.length;
  return `${start > 0 ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`;
}

/** Gives a function from a query to results. The API reference joins when it arrives, and `onMore` is then called. */
export async function loadFinder(onMore) {
  const index = new MiniSearch({
    idField: 'address',
    fields: ['title', 'text', 'code'],
    storeFields: ['address', 'title', 'place', 'text'],
    tokenize: (text) => text.split(/[^\p{L}\p{N}]+/u),
    searchOptions: { boost: { title: 4, code: 0.3 }, combineWith: 'AND', prefix: true },
  });
  index.addAll(await documentsAt('search.json'));
  documentsAt('api/exports.json').then((documents) => (index.addAll(documents), onMore()), console.warn);
  return (query) => {
    const exact = index.search(query);
    const found = exact.length > 0 ? exact : index.search(query, { fuzzy: 0.2 });
    return found.slice(0, MOST_RESULTS).map((result) => ({ ...result, excerpt: excerptOf(result) }));
  };
}
