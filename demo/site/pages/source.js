import { readFileSync } from 'node:fs';
import { codeBlock } from './highlight.js';
import { html, prose } from './html.js';
import { layout, screen } from './layout.js';

// The first comment is on the page already, as the title and the blurb.
const listing = ({ file, path }, index) => {
  const source = readFileSync(path, 'utf8');
  return html`<details ${index === 0 && 'open'}>
    <summary>${file}</summary>
    ${codeBlock(index === 0 ? source.replace(/^\s*\/\*\*[^]*?\*\/\s*/, '') : source)}
  </details>`;
};

/** A game or an example, beside its source. */
export function sourcePage(catalogue, item) {
  const isGame = catalogue.games.includes(item);
  const siblings = isGame ? catalogue.games : catalogue.examples;
  const [previous, next] = [-1, 1].map((step) => siblings[siblings.indexOf(item) + step]);
  const ownPage = isGame && catalogue.ownPages.find(({ name }) => name === item.name);
  const button = (to, text) => html`<a class="button" href="../${to}">${text}</a>`;

  const content = html`<div class="workbench">
    <div class="stage">
      <h1>${item.title}</h1>
      <p class="lead">${prose(item.blurb)}</p>
      ${screen(item.page, item)}
      <p class="actions">
        ${previous && button(previous.page, `← ${previous.title}`)} ${next && button(next.page, `${next.title} →`)}
        ${ownPage && button(ownPage.page, 'Its own page')} ${isGame && button(`embed.html#${item.name}`, 'Embed it')}
      </p>
    </div>
    <div class="listings">${item.sources.map(listing)}</div>
  </div>`;
  return layout({ catalogue, page: item.page, title: item.title, content });
}
