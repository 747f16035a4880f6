const INPUT_EVENTS = ['keydown', 'pointerdown', 'click', 'wheel', 'touchstart', 'touchmove'];

export const element = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
): HTMLElementTagNameMap[Tag] => Object.assign(document.createElement(tag), properties);

/** A box with styles of its own, whose keys and clicks do not reach the game. */
export function panel(id: string, style: string, content: Node): HTMLElement {
  const box = element('div', { id });
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(style);
  Object.assign(box.attachShadow({ mode: 'open' }), { adoptedStyleSheets: [sheet] }).append(content);
  for (const type of INPUT_EVENTS) box.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
  return box;
}
