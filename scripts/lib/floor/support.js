// The oldest browsers that games run in, and what MDN's compatibility data says of them.
import { createRequire } from 'node:module';

export const data = createRequire(import.meta.url)('@mdn/browser-compat-data');

export const FLOOR = {
  chrome: 100,
  chrome_android: 100,
  firefox: 115,
  firefox_android: 115,
  safari: 16.4,
  safari_ios: 16.4,
};

/** The entry for a feature's name, such as `javascript.builtins.Array.with`. */
export const entryOf = (feature) =>
  feature.split('.').reduce((entry, key) => (entry && Object.hasOwn(entry, key) ? entry[key] : undefined), data);

export const isKnown = (feature) => Boolean(entryOf(feature)?.__compat);

/** What any code may use, since a browser that lacks it loses nothing that the code relies on. */
const HARMLESS = [
  // Of a device, and not of a version: the others have no such input.
  /^api\.(Touch|Element\.(touch[a-z]+|wheel|contextmenu)_event)/,
  /^api\.\w+\.(pointerLockElement|pointerlock[a-z]+_event|movement[XY])$/,
  /^css\.properties\.(cursor|resize|-webkit-)/,
  // Hints, which are ignored.
  /^api\.HTMLElement\.focus\./,
  /^css\.properties\.forced-color-adjust/,
];

// `false` and "preview" give NaN, which is below no floor.
const versionOf = (text) => Number.parseFloat(String(text).replace('≤', ''));

/** The browsers at the floor that lack a feature. With `prefix`, the prefixed form will do too. */
export function lacking(feature, prefix) {
  if (HARMLESS.some((pattern) => pattern.test(feature))) return [];
  const { support } = entryOf(feature).__compat;
  const has = (floor) => (statement) =>
    !statement.flags &&
    !statement.alternative_name &&
    (!statement.prefix || statement.prefix === prefix) &&
    versionOf(statement.version_added) <= floor &&
    !(versionOf(statement.version_removed) <= floor);
  return Object.entries(FLOOR)
    .filter(([browser, floor]) => support[browser] && ![support[browser]].flat().some(has(floor)))
    .map(([browser, floor]) => `${data.browsers[browser].name} ${floor}`);
}
