import { html } from './html.js';
import { layout } from './layout.js';

/** The frame of the playground. scripts/playground.js fills it. */
export function playgroundPage(catalogue) {
  const content = html`<div class="toolbar">
      <h1>Playground</h1>
      <select id="example" aria-label="Open an example">
        <option value="" hidden>Your code</option>
        <option value="starter" selected>Starter: catch the coins</option>
        ${catalogue.examples.map(({ name, title }) => html`<option value="${name}">${title}</option>`)}
      </select>
      <button class="button primary" id="run" title="Ctrl+Enter">Run</button>
      <button class="button" id="share">Copy link</button>
      <button class="button" id="download">Download HTML</button>
    </div>
    <div class="panes">
      <div id="editor"></div>
      <div class="result">
        <div class="screen" id="preview"><noscript>The playground needs JavaScript.</noscript></div>
        <div role="alert">
          <button id="problem" hidden><span></span></button>
        </div>
        <p id="status" role="status"></p>
        <p class="note">
          Change a number or a colour, and the game restarts as you type. Point at a name to read about it. Click the
          game to give it the keyboard. In the editor, Escape then Tab moves on.
          <a href="../docs/tutorial.html">The tutorial</a> explains the code.
        </p>
      </div>
    </div>
    <script type="module" src="../scripts/playground.js"></script>`;
  const page = 'playground/index.html';
  return layout({ page, title: 'Playground', content, kind: 'playground', hasGames: false });
}
