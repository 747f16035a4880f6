class Markup {
  constructor(text) {
    this.text = text;
  }

  toString() {
    return this.text;
  }
}

function render(value) {
  if (Array.isArray(value)) return value.map(render).join('');
  if (value instanceof Markup) return value.text;
  return String(value || '').replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** A template whose values are escaped, unless they came from another such template. */
export const html = (strings, ...values) =>
  new Markup(strings.map((text, index) => text + render(values[index])).join(''));

/** A sentence in which `backticks` mark code. */
export const prose = (text) => text.split('`').map((part, index) => (index % 2 ? html`<code>${part}</code>` : part));

/** HTML that a tool made from the repository's own files. */
export const trusted = (text) => new Markup(text);
