import { html, prose } from './html.js';
import { layout } from './layout.js';

const tile = ({ page, title, blurb }) =>
  html`<a class="card" href="../${page}"
    ><h2>${title}</h2>
    <p>${prose(blurb)}</p></a
  >`;

export function examplesPage(catalogue) {
  const content = html`<h1>Examples</h1>
    <p class="lead">One idea each, running beside its source.</p>
    <div class="grid tiles">${catalogue.examples.map(tile)}</div>`;
  return layout({ page: 'examples/index.html', title: 'Examples', content, hasGames: false });
}
