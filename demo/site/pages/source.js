import { readFileSync } from 'node:fs';
import { codeBlock, narrowCodeBlock } from './highlight.js';
import { html, prose } from './html.js';
import { layout, screen } from './layout.js';

async function listing({ file, path }, index) {
  const text = readFileSync(path, 'utf8');
  // The first comment is on the page already, as the title and the blurb.
  const source = index === 0 ? text.replace(/^\s*\/\*\*[^]*?\*\/\s*/, '') : text;
  return html`<details ${index === 0 && 'open'}>
    <summary>${file}</summary>
    ${file.endsWith('.ts') ? await narrowCodeBlock(source) : codeBlock(source, 'glsl')}
  </details>`;
}

/** An example beside its source, or a game at full size above it. */
export async function sourcePage(catalogue, item) {
  const isGame = catalogue.games.includes(item);
  const siblings = isGame ? catalogue.games : catalogue.examples;
  const [previous, next] = [-1, 1].map((step) => siblings[siblings.indexOf(item) + step]);
  const ownPage = isGame && catalogue.ownPages.find(({ name }) => name === item.name);
  const button = (to, text) => html`<a class="button" href="../${to}">${text}</a>`;

  const listings = await Promise.all(item.sources.map(listing));
  const content = html`<div class="${isGame ? 'arcade' : 'workbench'}">
    <div class="stage">
      <h1>${item.title}</h1>
      <p class="lead">${prose(item.blurb)}</p>
      ${screen(item.page, item)}
      <p class="actions">
        ${!isGame && html`<a class="button primary" href="../playground/index.html#example=${item.name}">Edit in the playground</a>`}
        ${previous && button(previous.page, `← ${previous.title}`)} ${next && button(next.page, `${next.title} →`)}
        ${ownPage && button(ownPage.page, 'Its own page')} ${isGame && button(`embed.html#${item.name}`, 'Embed it')}
      </p>
    </div>
    <div class="listings">${listings}</div>
  </div>`;
  return layout({ page: item.page, title: item.title, content });
}
