import { defineStore } from '../engine/portal.js';
import { showAd } from './ads.js';
import { card } from './cards.js';
import { GAMES, posterOf } from './games.js';
import { deleteSaves, store } from './saves.js';

const MOST_LOGGED = 6;

const find = (selector) => document.querySelector(selector);
// The address picks from the catalogue. It never names a module itself.
const game = GAMES.find(({ id }) => id === new URLSearchParams(location.search).get('game')) ?? GAMES[0];
const frame = find('game-frame');

document.title = `${game.title} · Arcade`;
find('h1').textContent = game.title;
find('#about').textContent = `${game.blurb} ${game.controls}`;
find('#more').append(...GAMES.filter((other) => other !== game).map(card));
frame.classList.toggle('upright', !!game.upright);

let last = {};

/** A repeat adds to the count on the newest line. */
function log(text) {
  last =
    text === last.text ? { ...last, count: last.count + 1 } : { text, count: 1, line: document.createElement('li') };
  last.line.textContent = last.count > 1 ? `${text} ×${last.count}` : text;
  find('#log').prepend(last.line);
  find('#log').children[MOST_LOGGED]?.remove();
}

frame.portal = {
  store: defineStore({ ...store, set: (...save) => store.set(...save).then(() => log(`Saved “${save[1]}”`)) }),
  ready: () => log('Ready'),
  playStarted: () => log('Play started'),
  playStopped: () => log('Play stopped'),
  score: (value) => log(`Scored ${value}`),
  adBreak: () => (log('Ad break'), showAd(game, { closeLabel: 'Skip' })),
  rewardedAd: (name) => (log(`Ad for “${name}”`), showAd(game, { closeLabel: 'Close, with no reward' })),
};

const attributes = {
  'aria-label': game.title,
  'storage-key': game.id,
  poster: posterOf(game),
  src: `../downloads/${game.id}.js`,
};
for (const [name, value] of Object.entries(attributes)) frame.setAttribute(name, value);

frame.addEventListener('game-launch', () => {
  log('Launched');
  frame.focus({ preventScroll: true });
});

// The break has a reason of its own, so its end leaves the player's mute as it was.
find('#ad-break').onclick = async () => {
  frame.pause('ad');
  frame.mute('ad');
  await showAd(game, { closeLabel: 'Skip' });
  frame.resume('ad');
  frame.unmute('ad');
  frame.focus({ preventScroll: true });
};

find('#mute').onclick = ({ target }) => target.setAttribute('aria-pressed', (frame.muted = !frame.muted));

find('#full-screen').hidden = !document.fullscreenEnabled;
find('#full-screen').onclick = () => frame.requestFullscreen().then(() => frame.focus());

find('#forget').onclick = () => {
  frame.halt();
  deleteSaves(game.id);
  log('Saves deleted');
  frame.launch();
};
