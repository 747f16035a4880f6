import { detach } from '../src/platform/detach.js';
import type { GameCanvasState } from './interface.js';

export interface CoverContent {
  readonly state: GameCanvasState;
  readonly label: string;
  readonly poster: string | null;
  readonly canPlay: boolean;
  /** From 0 to 1, and undefined until the game has said what it loads. */
  readonly progress?: number;
  readonly message: string;
}

function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: Node[]
) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/**
 * What stands in for the game while it does not run. Each piece has a slot that replaces it and a part that styles it.
 * They are made by hand: a template library would cost every game 5 KB, and the page a Trusted Types policy.
 */
export class Cover {
  readonly #image = make('img', { part: 'poster', alt: '' });
  readonly #button = make('button', { part: 'play' });
  readonly #bar = make('progress', { part: 'progress', 'aria-label': 'Loading' });
  // It takes focus so that a long message in a small element can be scrolled by keyboard.
  readonly #text = make('p', { part: 'error', role: 'alert', tabindex: '0' });
  readonly #slots = {
    poster: make('slot', { name: 'poster' }),
    play: make('slot', { name: 'play' }, this.#button),
    loading: make('slot', { name: 'loading' }, this.#bar),
    error: make('slot', { name: 'error' }, this.#text),
  };
  readonly #root = make('div', { part: 'cover' });

  constructor(onPlay: () => void) {
    this.#slots.play.addEventListener('click', onPlay);
  }

  show(frame: HTMLElement, { state, label, poster, canPlay, progress, message }: CoverContent): void {
    if (state === 'running' || state === 'paused') return void detach(this.#root);
    const slots = this.#slots;
    if (poster && poster !== this.#image.getAttribute('src')) this.#image.src = poster;
    slots.poster.replaceChildren(...(poster ? [this.#image] : []));
    this.#button.setAttribute('aria-label', `Play ${label}`);
    if (progress === undefined) this.#bar.removeAttribute('value');
    else this.#bar.value = progress;
    this.#text.textContent = state === 'error' ? message : '';

    const action = state === 'loading' ? [slots.loading] : canPlay ? [slots.play] : [];
    const wanted = state === 'error' ? [slots.error] : [slots.poster, ...action];
    // Putting a node back takes its focus away, so leave alone what is already there.
    if (this.#root.lastChild !== wanted.at(-1)) this.#root.replaceChildren(...wanted);
    if (!this.#root.parentNode) frame.append(this.#root);
  }
}
