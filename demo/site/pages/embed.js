import { html } from './html.js';
import { layout } from './layout.js';

/** The frame of the embed builder. static/embed.js fills in the form from the chosen game. */
export function embedPage(catalogue) {
  const option = ({ name, module, title }) => html`<option value="${name}" data-module="${module}">${title}</option>`;
  const content = html`<h1>Embed builder</h1>
    <p class="lead">Choose a game, set its flags, and paste the result into any page.</p>
    <div class="builder">
      <form>
        <label
          >Game
          <select id="game">
            ${catalogue.games.map(option)}
          </select></label
        >
        <fieldset id="flags"><legend>The game's flags</legend></fieldset>
        <fieldset id="attributes"><legend>The element</legend></fieldset>
      </form>
      <div class="stage">
        <pre tabindex="0"><code id="snippet"></code></pre>
        <p class="actions">
          <button class="button primary" id="copy">Copy the HTML</button>
          <a class="button" id="download" download>Download the game</a>
          <span id="status" role="status"></span>
        </p>
        <p class="note">Put the downloaded file in the same folder as your page. It is all that the game needs.</p>
        <div class="screen" id="preview"></div>
      </div>
    </div>
    <script type="module" src="embed.js"></script>`;
  return layout({ page: 'embed.html', title: 'Embed builder', content });
}
