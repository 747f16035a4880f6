import { html } from './html.js';

/** The way from a page back to the site's root. */
export const rootFrom = (page) => '../'.repeat(page.split('/').length - 1);

/** The links at the top of every page. */
export const SECTIONS = [
  ['Games', 'index.html#games'],
  ['Manual', 'docs/index.html'],
  ['Examples', 'examples/index.html'],
  ['API', 'api/index.html'],
  ['Playground', 'playground/index.html'],
];

/** What an element shows where no game can run. */
export const FALLBACK = 'This game needs JavaScript and a recent browser.';

const SEARCH = html`<dialog id="search" aria-label="Search">
  <div>
    <input
      type="search"
      aria-label="Search"
      placeholder="Search the manual, the examples and the API"
      autocomplete="off"
    />
    <p role="status"></p>
    <ol></ol>
  </div>
</dialog>`;

/** A whole page, as text. One of a `kind` has that class, and a style sheet of that name. */
export function layout({ page, title, content, kind, hasGames = true }) {
  const root = rootFrom(page);
  const isHere = (to) => to.includes('/') && page.startsWith(to.replace('index.html', ''));
  const link = ([text, to]) => html`<a href="${root}${to}" aria-current="${String(isHere(to))}">${text}</a>`;

  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="description" content="A web component with a whole 2D game engine inside." />
        <title>${title ? `${title} · game-canvas` : 'game-canvas: a game in any page'}</title>
        <link rel="icon" href="${root}logo.svg" />
        <link rel="stylesheet" href="${root}site.css" />
        ${kind && html`<link rel="stylesheet" href="${root}${kind}.css" />`}
        ${hasGames && html`<script type="module" src="${root}engine/element.js"></script>`}
        <script type="module" src="${root}search.js"></script>
      </head>
      <body class="${kind}">
        <header class="bar">
          <a class="brand" href="${root}index.html"><img src="${root}logo.svg" alt="" />game-canvas</a>
          <nav aria-label="Site">${SECTIONS.map(link)}</nav>
          <button class="button" id="open-search" aria-keyshortcuts="/">Search <kbd aria-hidden="true">/</kbd></button>
        </header>
        <main>${content}</main>
        <footer>
          game-canvas is free software under the MIT licence. For language models:
          <a href="${root}llms.txt">llms.txt</a>.
        </footer>
        ${SEARCH}
      </body>
    </html>`.toString();
}

/** A playable game in a frame. */
export const screen = (page, { module, title, fillsScreen }, attributes) =>
  html`<div class="screen${fillsScreen ? ' fills' : ''}">
    <game-canvas src="${rootFrom(page)}${module}" aria-label="${title}" ${attributes}>${FALLBACK}</game-canvas>
  </div>`;
