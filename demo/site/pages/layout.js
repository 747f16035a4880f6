import { html } from './html.js';

/** The way from a page back to the site's root. */
export const rootFrom = (page) => '../'.repeat(page.split('/').length - 1);

/** A whole page, as text. */
export function layout({ catalogue, page, title, content }) {
  const root = rootFrom(page);
  const portal = catalogue.ownPages.filter(({ name }) => name === 'portal');
  const links = [
    ['Games', 'index.html#games'],
    ['Examples', 'examples/index.html'],
    ...portal.map((each) => ['Portal', each.page]),
    ['Embed', 'embed.html'],
  ];
  const link = ([text, to]) =>
    html`<a href="${root}${to}" aria-current="${to === page ? 'page' : 'false'}">${text}</a>`;

  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="description" content="A web component with a whole 2D game engine inside." />
        <title>${title ? `${title} · game-canvas` : 'game-canvas: a game in any page'}</title>
        <link rel="icon" href="${root}logo.svg" />
        <link rel="stylesheet" href="${root}site.css" />
        <script type="module" src="${root}engine/element.js"></script>
      </head>
      <body>
        <header class="bar">
          <a class="brand" href="${root}index.html"><img src="${root}logo.svg" alt="" />game-canvas</a>
          <nav aria-label="Site">${links.map(link)}</nav>
        </header>
        <main>${content}</main>
        <footer>game-canvas is free software under the MIT licence.</footer>
      </body>
    </html>`.toString();
}

/** A playable game in a frame. */
export const screen = (page, { module, title, fillsScreen }) =>
  html`<div class="screen${fillsScreen ? ' fills' : ''}">
    <game-canvas src="${rootFrom(page)}${module}" aria-label="${title}"></game-canvas>
  </div>`;
