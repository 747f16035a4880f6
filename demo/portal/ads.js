// The portal's ads are its own: each shows another game of the catalogue.
import { GAMES, posterOf } from './games.js';

const SECONDS = 5;

const dialog = document.querySelector('#ad');
let shown = 0;

/** Shows an ad over everything, a full-screen game included. Resolves to whether it ran to its end. */
export function showAd(playing, { closeLabel }) {
  const others = GAMES.filter((game) => game !== playing);
  const game = others[shown++ % others.length];
  dialog.querySelector('img').src = posterOf(game);
  dialog.querySelector('h2').textContent = game.title;
  dialog.querySelector('p').textContent = game.blurb;
  dialog.querySelector('button').textContent = closeLabel;
  dialog.returnValue = '';
  dialog.showModal();

  const countdown = dialog.querySelector('.countdown').animate({ transform: ['scaleX(0)', 'none'] }, 1000 * SECONDS);
  countdown.onfinish = () => dialog.close('finished');
  return new Promise((resolve) => {
    dialog.onclose = () => {
      countdown.cancel();
      resolve(dialog.returnValue === 'finished');
    };
  });
}
