// The search dialog. The index and its library are loaded when it first opens.
const dialog = document.getElementById('search');
const [input, status, list] = ['input', '[role=status]', 'ol'].map((selector) => dialog.querySelector(selector));

let finder;

function create(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

function row({ address, title, place, excerpt }) {
  const href = new URL(address, import.meta.url);
  const parts = [create('strong', {}, title), create('small', {}, place), create('span', {}, excerpt)];
  return create('li', {}, create('a', { href }, ...parts));
}

async function update() {
  try {
    const find = await (finder ??= import('./scripts/finder.js').then(({ loadFinder }) => loadFinder(refresh)));
    const found = find(input.value);
    list.replaceChildren(...found.map(row));
    status.textContent = input.value.trim() && found.length === 0 ? `Nothing matches “${input.value}”.` : '';
  } catch (error) {
    finder = undefined;
    status.textContent = `The search did not load: ${error.message}`;
  }
}

/** More has been indexed. A list that the reader is moving through stays as it is. */
function refresh() {
  if (!list.contains(document.activeElement)) update();
}

function open() {
  dialog.showModal();
  input.select();
  update();
}

document.getElementById('open-search').addEventListener('click', open);
addEventListener('keydown', (event) => {
  const isForPage = !event.target.closest?.('input, select, textarea, [contenteditable], game-canvas, game-frame');
  if (event.key !== '/' || !isForPage || dialog.open) return;
  event.preventDefault();
  open();
});

input.addEventListener('input', update);
dialog.addEventListener('click', ({ target }) => (target === dialog || target.closest('a')) && dialog.close());
dialog.addEventListener('keydown', (event) => {
  const stops = [input, ...list.querySelectorAll('a')];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) stops[stops.indexOf(event.target) + step]?.focus();
  else if (event.key === 'Enter' && event.target === input) stops[1]?.click();
  else if (event.key === 'Escape') dialog.close();
  else return;
  event.preventDefault();
});
