import { Marked, Renderer } from 'marked';
import { addressOf } from '../manual/links.js';
import { runnableSamples } from '../manual/samples.js';
import { sectionsOf } from '../manual/sections.js';
import { fragmentFor } from '../playground/link.js';
import { codeBlock, narrowCodeBlock } from './highlight.js';
import { html, trusted } from './html.js';
import { layout, rootFrom, screen } from './layout.js';

async function article(page, { manual, catalogue, kit }) {
  const sections = sectionsOf(page);
  const samples = runnableSamples(page, kit);
  const listings = await Promise.all(samples.map(({ token }) => narrowCodeBlock(token.text)));
  const inSite = (href) => addressOf(href, page, manual, catalogue);

  const renderer = {
    heading(token) {
      const words = this.parser.parseInline(token.tokens);
      const id = sections.find(({ heading }) => heading === token)?.id;
      const anchor =
        id && token.depth > 1 ? `<a class="anchor" href="#${id}" aria-label="Link to this section">#</a>` : '';
      return `<h${token.depth}${id ? ` id="${id}"` : ''}>${words}${anchor}</h${token.depth}>`;
    },
    link(token) {
      const href = inSite(token.href);
      return href ? Renderer.prototype.link.call(this, { ...token, href }) : this.parser.parseInline(token.tokens);
    },
    image(token) {
      return Renderer.prototype.image.call(this, { ...token, href: inSite(token.href) });
    },
    table(token) {
      return `<div class="table" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>`;
    },
    code(token) {
      const sample = samples.find((each) => each.token === token);
      if (!sample) return `${codeBlock(token.text, token.lang)}`;
      return `${html`<div class="sample">
        ${listings[samples.indexOf(sample)]}
        <figure>
          ${screen(page.page, { module: sample.module, title: 'The sample, running' })}
          <figcaption>
            <a href="${rootFrom(page.page)}playground/index.html${fragmentFor(`${token.text}\n`)}"
              >Edit in the playground</a
            >
          </figcaption>
        </figure>
      </div>`}`;
    },
  };
  return { body: trusted(new Marked({ renderer }).parser(page.tokens)), sections, hasGames: samples.length > 0 };
}

function contents(page, sections, { groups }) {
  const section = ({ id, title }) => html`<li><a href="#${id}">${title}</a></li>`;
  const item = (each) =>
    each.file === page.file
      ? html`<li>
          <a href="#" aria-current="page">${each.label}</a>
          <ul>
            ${sections.filter(({ heading }) => heading.depth === 2).map(section)}
          </ul>
        </li>`
      : html`<li><a href="${rootFrom(page.page)}${each.page}">${each.label}</a></li>`;
  return html`<details class="contents" open>
    <summary>Contents</summary>
    <nav aria-label="Manual">
      ${groups.map(
        ({ topic, pages }) =>
          html`<h2>${topic}</h2>
            <ul>
              ${pages.map(item)}
            </ul>`,
      )}
    </nav>
  </details>`;
}

/** A page of the manual, beside its contents. */
export async function manualPage(page, site) {
  const { manual } = site;
  const { body, sections, hasGames } = await article(page, site);
  const index = manual.pages.findIndex(({ file }) => file === page.file);
  const [previous, next] = [manual.pages[index - 1], manual.pages[index + 1]];
  const button = (to, text) => html`<a class="button" href="${rootFrom(page.page)}${to.page}">${text}</a>`;
  const content = html`${contents(page, sections, manual)}
    <script src="${rootFrom(page.page)}contents.js"></script>
    <article>
      ${body}
      <p class="actions">
        ${previous && button(previous, `← ${previous.title}`)} ${next && button(next, `${next.title} →`)}
      </p>
    </article>`;
  return layout({ page: page.page, title: index > 0 ? page.title : 'Manual', content, kind: 'manual', hasGames });
}
