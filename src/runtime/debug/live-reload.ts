// The script of the dev server's page.
import { messageOf } from '../../core/error.js';
import { detach } from '../../platform/detach.js';
import type { Game } from '../define-game.js';
import { addPlugin } from './add-plugin.js';
import { withDebug } from './debug.js';
import { StateKeeper } from './keep-state.js';
import { element, panel } from './panel.js';
import { purityCheck } from './purity-check.js';

/** What the server says after each build. */
export type BuildNews = { readonly module: string } | { readonly error: string };

interface GameElement extends HTMLElement {
  game: Game;
  launch(): Promise<void>;
  halt(): void;
}

const STYLE = `
  :host { position: fixed; inset: 0; z-index: 10; overflow: auto; background: #10131ff0; }
  pre { margin: 5vmin; padding: 1em 1.5em; border-left: 4px solid #fb7185; color: #ffe4e6; white-space: pre-wrap; font: 15px/1.5 ui-monospace, monospace; }`;

/** Runs each new build in the element, and shows a failed one over the page. */
export function liveReload(player: GameElement, newsAddress: string): void {
  const keeper = new StateKeeper();
  const message = element('pre');
  message.setAttribute('role', 'alert');
  const notice = panel('build-error', STYLE, message);
  let current: string | undefined;
  let queue = Promise.resolve();

  function showError(text: string) {
    message.textContent = text;
    document.body.append(notice);
  }

  function run(game: Game, resume: boolean) {
    player.halt();
    player.game = addPlugin(addPlugin(game, keeper.plugin(resume)), purityCheck());
    return player.launch();
  }

  async function apply(news: BuildNews) {
    if ('error' in news) return showError(news.error);
    detach(notice);
    if (news.module === current) return;
    const isFirst = current === undefined;
    current = news.module;
    const game = withDebug((await import(news.module)).default, { open: false });
    // The new code may not cope with the old model. If it fails from the start too, the element shows why.
    await run(game, true).catch(() => (isFirst ? undefined : run(game, false).catch(() => {})));
    player.focus();
  }

  for (const [name, value] of new URLSearchParams(location.search)) {
    // A link must not be able to set a handler or load other code.
    if (/^(?!on|src$)[a-z][\w-]*$/i.test(name)) player.setAttribute(name, value);
  }
  new EventSource(newsAddress).onmessage = ({ data }) => {
    queue = queue
      .then(() => apply(JSON.parse(data)))
      .catch((error) => showError((error as Error).stack ?? messageOf(error)));
  };
}
