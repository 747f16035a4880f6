// The embed builder: a game's flags as a form, a preview, and the HTML to paste.
const [chooser, flagFields, attributeFields, preview, snippet, download, copy, status] =
  'game flags attributes preview snippet download copy status'.split(' ').map((id) => document.getElementById(id));

const choice = (...options) => ({ options, example: options[0], parse: (text) => text });
const text = { example: '', parse: (given) => given };
const toggle = { kind: 'boolean', fallback: false, parse: () => true };
const range = (min, max) => ({
  kind: 'number',
  min,
  max,
  example: '',
  expected: `a number from ${min} to ${max}`,
  parse: (given) => (given >= min && given <= max ? given : undefined),
});

/** The element's own attributes, described as a game describes its flags. An empty one is left out. */
const ATTRIBUTES = {
  start: choice('visible', 'eager', 'click'),
  fit: choice('contain', 'integer', 'resize'),
  width: range(1, 8192),
  height: range(1, 8192),
  muted: toggle,
  volume: range(0, 1),
  seed: text,
  'storage-key': text,
};

const create = (tag, properties, ...children) => {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
};

/** HTML keeps some names for itself, such as `title`. Those flags go through `data-`. */
function attributeFor(flag) {
  const name = flag.replace(/(?<=[a-z\d])[A-Z]/g, '-$&').toLowerCase();
  const isTaken = /^(on|aria-|(class|is|part|slot|style)$)/.test(name) || name in HTMLElement.prototype;
  return isTaken ? `data-${name}` : name;
}

function inputFor({ kind, fallback, example, options, min, max }) {
  if (options) return create('select', {}, ...options.map((each) => new Option(each, each, false, each === example)));
  if (kind === 'boolean') return create('input', { type: 'checkbox', checked: fallback });
  const limits = Object.fromEntries(Object.entries({ min, max }).filter(([, limit]) => Number.isFinite(limit)));
  const types = { number: { type: 'number', step: 'any' }, integer: { type: 'number' }, color: { type: 'color' } };
  return create('input', { ...types[kind], ...limits, value: example });
}

const valueOf = (input) => (input.type === 'checkbox' ? String(input.checked) : input.value);

/** Fills a fieldset, and gives its fields. */
function showFields(fieldset, types) {
  const fields = Object.entries(types).map(([flag, type]) => {
    const input = Object.assign(inputFor(type), { name: attributeFor(flag), title: type.expected ?? '' });
    return { input, type, initial: valueOf(input), label: create('label', {}, flag, input) };
  });
  const labels =
    fields.length > 0 ? fields.map(({ label }) => label) : [create('span', { className: 'note' }, 'None.')];
  fieldset.replaceChildren(fieldset.firstElementChild, ...labels);
  return fields;
}

/** The attribute for a field, unless it has its default or a value that the game would refuse. */
function attributesOf({ input, type, initial }) {
  const value = valueOf(input);
  const isBad = value !== initial && type.parse(value) === undefined;
  input.setCustomValidity(isBad ? `${input.name} must be ${type.expected}.` : '');
  if (isBad || value === initial) return [];
  return [[input.name, input.type === 'checkbox' && input.checked ? undefined : value]];
}

const escape = (value) => value.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;');

const FALLBACK = 'This game needs JavaScript and a recent browser.';

let shown;

function update() {
  const attributes = [['game', shown.game.name], ...shown.fields.flatMap(attributesOf)];
  const written = attributes.map(([name, value]) => (value === undefined ? name : `${name}="${escape(value)}"`));
  const html = `<script type="module" src="${shown.file}"></script>\n<game-canvas ${written.join(' ')}>${FALLBACK}</game-canvas>`;
  status.textContent = shown.fields.map(({ input }) => input.validationMessage).find(Boolean) ?? '';
  if (html === snippet.textContent) return;
  snippet.textContent = html;

  // A new element boots afresh, as it would on the page that it is pasted into.
  const player = document.createElement('game-canvas');
  for (const [name, value = ''] of attributes) player.setAttribute(name, value);
  preview.replaceChildren(player);
}

async function choose() {
  const [option] = chooser.selectedOptions;
  download.href = `downloads/${option.value}.js`;
  history.replaceState(null, '', `#${option.value}`);
  const { default: game } = await import(`./${option.dataset.module}`);
  if (!option.selected) return;
  const own = Object.entries(ATTRIBUTES).filter(([name]) => !(name in game.flags));
  const fields = [...showFields(flagFields, game.flags), ...showFields(attributeFields, Object.fromEntries(own))];
  shown = { game, fields, file: `${option.value}.js` };
  update();
}

const report = (error) => (status.textContent = error.message);

chooser.form.addEventListener('submit', (event) => event.preventDefault());
chooser.form.addEventListener('input', ({ target }) => (target === chooser ? choose().catch(report) : update()));
copy.addEventListener('click', async () => {
  try {
    await navigator.clipboard.writeText(snippet.textContent);
    status.textContent = 'Copied.';
  } catch {
    getSelection().selectAllChildren(snippet);
    status.textContent = 'The HTML is selected. Copy it with the keyboard or the menu.';
  }
});

chooser.selectedIndex = Math.max(
  0,
  [...chooser.options].findIndex(({ value }) => `#${value}` === location.hash),
);
choose().catch(report);
