import { codeBlock } from './highlight.js';
import { html, prose } from './html.js';
import { layout, screen } from './layout.js';

const page = 'index.html';

/** The one game that runs unasked. It is small, and cheap to draw. */
const HERO = 'snake';

const COMMANDS = `# in a checkout, or with the package installed
npx game-canvas create my-game
cd my-game && npm install
npm start       # play, edit, save
npm run build   # dist/game.js`;

const POINTS = [
  ['One file', 'The build keeps the parts of the engine that a game uses, and puts its art and sound in with them.'],
  ['Pure functions', 'A game is `updateModel` and `present`. Tests, replays and rewind need no browser and no mocks.'],
  ['A good guest', 'It sets no globals, takes no keys without focus, rests off screen and leaves nothing behind.'],
];

const posterOf = ({ poster }) => poster && html`poster="${poster}"`;

const hero = (game) =>
  html`<section class="hero">
    <div>
      <h1>A game in any page, from <em>one tag</em></h1>
      <p class="lead">
        <code>&lt;game-canvas&gt;</code> is a web component with a whole 2D engine inside: WebGL2 drawing, physics,
        sound, text and UI, written in TypeScript.
      </p>
      ${codeBlock(
        `<script type="module" src="${game.name}.js"></script>\n<game-canvas game="${game.name}">\n  This game needs JavaScript.\n</game-canvas>`,
        'html',
      )}
      <p class="actions">
        <a class="button primary" href="playground/index.html">Make a game now</a>
        <a class="button" href="docs/tutorial.html">Tutorial</a>
        <a class="button" href="embed.html#${game.name}">Embed this one</a>
      </p>
    </div>
    <figure>
      ${screen(page, game, posterOf(game))}
      <figcaption><a href="${game.page}">${game.title}</a>. ${prose(game.blurb)}</figcaption>
    </figure>
  </section>`;

const card = (game) =>
  html`<article class="card">
    ${screen(page, game, html`start="click" ${posterOf(game)}`)}
    <h3><a href="${game.page}">${game.title}</a></h3>
    <p>${prose(game.blurb)}</p>
  </article>`;

const pills = (items) =>
  html`<ul class="pills">
    ${items.map((item) => html`<li><a href="${item.page}">${item.title}</a></li>`)}
  </ul>`;

export function frontPage(catalogue) {
  const cards = (wanted) => catalogue.games.filter(({ kind, name }) => kind === wanted && name !== HERO).map(card);
  const content = html`${hero(catalogue.games.find(({ name }) => name === HERO))}
    <section id="games">
      <h2>Play</h2>
      <p class="lead">Click or tap a game to start it, or open it to play at full size and read its source.</p>
      <div class="grid">${cards('game')}</div>
    </section>
    <section class="points">
      ${POINTS.map(
        ([title, text]) =>
          html`<div>
            <h2>${title}</h2>
            <p>${prose(text)}</p>
          </div>`,
      )}
    </section>
    <section>
      <h2>See what the engine does</h2>
      <p class="lead">Physics, lights, shaders and UI, each in a small demo.</p>
      <div class="grid small">${cards('demo')}</div>
    </section>
    <section>
      <h2>Learn one idea at a time</h2>
      <p class="lead">Each example is a screenful of code, shown beside what it does.</p>
      ${pills(catalogue.examples)}
    </section>
    <section>
      <h2>Tools, and games in pages</h2>
      ${pills([...catalogue.ownPages, { title: 'Embed builder', page: 'embed.html' }])}
    </section>
    <section id="start" class="split">
      <div>
        <h2>Make your own</h2>
        <p class="lead">
          The starter is a small working game with a test. The dev server swaps in your changes as you save, and keeps
          the game where it was.
        </p>
      </div>
      ${codeBlock(COMMANDS, 'sh')}
    </section>
    <script type="module" src="front.js"></script>`;
  return layout({ page, content });
}
