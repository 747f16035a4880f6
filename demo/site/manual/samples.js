// The manual's samples that are whole games.
import { basename } from 'node:path';
import { compile } from '../playground/compile.js';
import { gameEntries } from '../playground/kit.js';
import { rootFrom } from '../pages/layout.js';
import { tokensOf } from './contents.js';

const IS_GAME = /^export default .*define(Shader)?Game\(/m;
const DRAWS = /\bpresent\b|defineShaderGame\(|\bParticles\(/;

const moduleOf = ({ page }, index) => page.replace(/^docs\/(.*)\.html$/, `samples/$1-${index + 1}.js`);

/** A page's games that draw something, as `{ token, module }`. */
export const samplesIn = (page) =>
  tokensOf(page.tokens, 'code')
    .filter(({ lang, text }) => /^(ts|js)$/.test(lang) && IS_GAME.test(text) && DRAWS.test(text))
    .map((token, index) => ({ token, module: moduleOf(page, index) }));

/** A sample's module, which shares the site's engine. One that names a file of the reader's own throws. */
export function compileSample({ token, module }, kit) {
  const entries = new Map(gameEntries());
  return compile(token.text, {
    ...kit,
    importFrom: (entry) => `${rootFrom(module)}engine/${basename(entries.get(entry))}`,
  });
}

/** Those of a page's samples that can run, each with its `code`. */
export const runnableSamples = (page, kit) =>
  samplesIn(page).flatMap((sample) => {
    try {
      return { ...sample, code: compileSample(sample, kit) };
    } catch (error) {
      if (!error.line) throw error;
      return [];
    }
  });
