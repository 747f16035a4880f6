// The manual's links are written for the repository. These are their places in the site.
import { statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { root } from '../../../scripts/lib/compile.js';
import { tokensOf } from './contents.js';

/** The file of the repository that a link names, unless it is to the same page or another site. */
function fileOf(href, { file }) {
  const [path] = href.split('#');
  return path && !/^[a-z]+:/i.test(path)
    ? posix.join(posix.dirname(file), decodeURI(path)).replace(/\/$/, '')
    : undefined;
}

const isFile = (file) => statSync(join(root, file), { throwIfNoEntry: false })?.isFile();

/** A browser would download or misread most sources under their own names. */
const copyOf = (file) => (/\.(png|jpe?g|webp|gif|svg|txt)$/.test(file) ? file : `source/${file}.txt`);

function pageShowing(file, { pages }, { games, examples, ownPages }) {
  const path = join(root, file);
  const demo = [...games, ...examples].find(
    ({ sources, entry }) =>
      sources.some((source) => source.path === path) || (entry.endsWith('game.ts') && join(entry, '..') === path),
  );
  if (file === 'demo/examples') return 'examples/index.html';
  return (pages.find((page) => page.file === file) ?? demo ?? ownPages.find(({ name }) => file === `demo/${name}`))
    ?.page;
}

/** Where a link on a page leads in the site. One to a folder that has no page leads nowhere. */
export function addressOf(href, from, manual, catalogue) {
  const file = fileOf(href, from);
  if (!file) return href;
  const page = pageShowing(file, manual, catalogue);
  if (!page && statSync(join(root, file), { throwIfNoEntry: false })?.isDirectory()) return undefined;
  return posix.relative(posix.dirname(from.page), page ?? copyOf(file)) + href.replace(/^[^#]*/, '');
}

/** The files that pages link to and that have no page, as `[path in the site, path in the repository]`. */
export const linkedFiles = (manual, catalogue) =>
  manual.pages
    .flatMap((page) => tokensOf(page.tokens, 'link', 'image').map(({ href }) => fileOf(href, page)))
    .filter((file) => file && isFile(file) && !pageShowing(file, manual, catalogue))
    .map((file) => [copyOf(file), file]);
