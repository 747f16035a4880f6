// Finds CSS features in any text: a style sheet, a page, or a string that holds a selector or a declaration.
import { data, isKnown } from './support.js';

const UNITS = {
  container_query_length_units: /^cq/,
  viewport_percentage_units_dynamic: /^dv/,
  viewport_percentage_units_large: /^lv/,
  viewport_percentage_units_small: /^sv/,
};

/** The data nests functions by the type that they give, as in `css.types.color.color-mix`. */
function functionsIn(entry, path) {
  return Object.entries(entry)
    .filter(([name]) => name !== '__compat')
    .flatMap(([name, child]) => [
      ...functionsIn(child, `${path}.${name}`),
      ...(child.__compat?.description?.includes(`${name}()`) ? [[name, `${path}.${name}`]] : []),
    ]);
}
const FUNCTIONS = new Map(functionsIn(data.css.types, 'css.types'));

const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const unitFeature = (unit) => `css.types.length.${Object.keys(UNITS).find((name) => UNITS[name].test(unit)) ?? unit}`;

/** The features that one declaration uses. */
export function declarationFeatures(property, value) {
  const keywords = captures(value, /(?<![\w#.-])([a-z][a-z-]*)(?![\w(-])/g);
  const hasOverflowPosition = keywords.includes('safe') || keywords.includes('unsafe');
  return [
    `css.properties.${property}`,
    ...keywords.map((keyword) => `css.properties.${property}.${keyword}`),
    ...(hasOverflowPosition ? ['css.properties.align-items.flex_context.safe_unsafe'] : []),
    ...captures(value, /([a-z-]+)\(/g).flatMap((name) => FUNCTIONS.get(name) ?? []),
    ...captures(value, /(?<![\w#])[\d.]+([a-z]+)\b/g).map(unitFeature),
  ].filter(isKnown);
}

const DECLARATION = /(?<=(?:^|[{;"])\s*)([a-z-]+)\s*:([^;{}"]*)(?=[;}"]|$)/g;

const NAMED = [
  [/(?<!:)::?([a-z-]+)(?![\w-]*\s*[;}])/g, (name) => `css.selectors.${name}`],
  [/@([a-z-]+)[^;{}]*\{/g, (name) => `css.at-rules.${name}`],
  [/\((?:min-|max-)?([a-z-]+)\s*:/g, (name) => `css.at-rules.media.${name}`],
  [/\((?:width|height)\s*[<>]/g, () => 'css.at-rules.media.range_syntax'],
  [/[{;}]\s*&[^;{}]*\{/g, () => 'css.selectors.nesting'],
];

/** Yields each `feature` with its `offset` in the text, and the `prefix` with which the text repeats it. */
export function* cssFeatures(source) {
  const text = source.replace(/\/\*.*?\*\//gs, (comment) => ' '.repeat(comment.length));
  let previous = {};
  for (const { 0: whole, 1: property, 2: value, index } of text.matchAll(DECLARATION)) {
    // As in `height: 100vh; height: 100dvh`, where an old browser keeps the first.
    const hasFallback = property === previous.property && text.slice(previous.end, index).trim() === ';';
    previous = { property, end: index + whole.length };
    if (hasFallback) continue;
    const prefix = text.includes(`-webkit-${property}`) ? '-webkit-' : undefined;
    for (const feature of declarationFeatures(property, value)) yield { feature, offset: index, prefix };
  }
  for (const [pattern, featureOf] of NAMED) {
    for (const { 1: name, index } of text.matchAll(pattern)) {
      if (isKnown(featureOf(name))) yield { feature: featureOf(name), offset: index };
    }
  }
}
