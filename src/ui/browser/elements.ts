import type { Mirrored } from '../root/mirrored.js';

const INPUT_TYPES: Partial<Record<Mirrored['role'], string>> = {
  checkbox: 'checkbox',
  switch: 'checkbox',
  radio: 'radio',
  slider: 'range',
  textbox: 'text',
};

// Below 16px, iOS zooms the page when a field takes focus.
const STYLE =
  'position:absolute;box-sizing:border-box;margin:0;padding:0;border:0;min-width:1px;min-height:1px;font-size:16px;' +
  'overflow:clip;resize:none';

export type FieldElement = HTMLInputElement | HTMLTextAreaElement;

/** An element is kept for as long as its control has the same kind. */
export const kindOf = ({ role, field }: Mirrored): string => (field?.multiline ? 'textarea' : role);

export function createElement(control: Mirrored): HTMLElement {
  const { role, field } = control;
  const type = field?.multiline ? undefined : INPUT_TYPES[role];
  const tag = field?.multiline ? 'textarea' : type ? 'input' : role === 'button' ? role : 'div';
  const element = document.createElement(tag);
  // Through the object model, which a Content Security Policy allows.
  element.style.cssText = field ? `${STYLE};user-select:text;-webkit-user-select:text` : STYLE;
  setAttributes(element, {
    type: role === 'button' ? role : type,
    role: (tag === 'div' && role !== 'text') || role === 'switch' ? role : undefined,
    'aria-level': role === 'heading' ? 2 : undefined,
    autocomplete: field && 'off',
    // Its lines would break elsewhere than the drawn ones.
    wrap: field?.multiline ? 'off' : undefined,
  });
  return element;
}

/** All that `updateElement` reads, as a list that is quick to compare. */
export function shownOf(control: Mirrored, parent: Mirrored | undefined): unknown[] {
  const { role, name, range, field, disabled, checked, covered, box } = control;
  const outer = parent?.box;
  // prettier-ignore
  return [
    role, name, disabled, checked, covered, control.parent,
    range?.min, range?.max, range?.step, range?.value, range?.text,
    field?.maxLength, field?.placeholder, field?.inputMode,
    box.x, box.y, box.width, box.height,
    outer?.x, outer?.y, outer?.width, outer?.height,
  ];
}

/** Brings an element up to date. Text only ever enters as text or as an attribute's value. */
export function updateElement(element: HTMLElement, control: Mirrored, parent: Mirrored | undefined): void {
  const { role, name, range, field, disabled } = control;
  const isText = /^(text|heading|status|button)$/.test(role);
  const isNative = element.localName !== 'div';
  if (isText && element.textContent !== name) element.textContent = name;
  const prefix = isNative ? '' : 'aria-value';
  setAttributes(element, {
    'aria-label': isText ? undefined : name || undefined,
    disabled: isNative && disabled ? '' : undefined,
    tabindex: role === 'region' && !disabled ? 0 : undefined,
    name: role === 'radio' ? control.parent : undefined,
    [`${prefix}min`]: range?.min,
    [`${prefix}max`]: range?.max,
    [isNative ? 'step' : 'aria-valuenow']: isNative ? range?.step : range?.value,
    'aria-valuetext': range?.text,
    maxlength: field?.maxLength,
    placeholder: field?.placeholder,
    inputmode: field?.inputMode,
  });
  const input = element as HTMLInputElement;
  if (control.checked !== undefined) input.checked = control.checked;
  if (range && isNative && +input.value !== range.value) input.value = `${range.value}`;

  const { box } = control;
  const outer = parent?.box ?? { x: 0, y: 0, width: 1, height: 1 };
  const share = (length: number, whole: number) => `${whole && (100 * length) / whole}%`;
  Object.assign(element.style, {
    left: share(box.x - outer.x, outer.width),
    top: share(box.y - outer.y, outer.height),
    width: share(box.width, outer.width),
    height: share(box.height, outer.height),
    // Only a field takes the pointer itself: a phone opens its keyboard, and a browser offers Paste, for a real one.
    pointerEvents: field && !disabled && !control.covered && box.width * box.height > 0 ? 'auto' : 'none',
  });
}

function setAttributes(element: Element, attributes: Record<string, string | number | undefined>) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(name);
    else if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`);
  }
}

/** Puts children in order without moving the one that holds the focus, which would lose it. */
export function orderChildren(parent: Element, children: readonly Element[], focused: Element | null): void {
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next || (child.parentNode === parent && child.contains(focused))) next = child.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}
