import { posterOf } from './games.js';
import { hasSaves } from './saves.js';

const make = (tag, properties, ...children) => {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
};

/** A link to a game's page. No game code loads until it is followed. */
export function card(game) {
  const saved = make('span', { className: 'tag saved', hidden: true }, 'Saved');
  hasSaves(game.id).then((isSo) => (saved.hidden = !isSo));
  return make(
    'a',
    { className: 'card', href: `play.html?game=${game.id}` },
    make('img', { src: posterOf(game), alt: '' }),
    make('div', {}, make('h3', {}, game.title), make('span', { className: 'tag' }, game.kind), saved),
    make('p', {}, game.blurb),
  );
}
