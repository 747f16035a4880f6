import Slugger from 'github-slugger';
import { plainText } from './contents.js';

/** A page cut at its headings, as `{ heading, title, id, tokens }`. The ids are GitHub's, which the links are written for. */
export function sectionsOf({ tokens }) {
  const slugger = new Slugger();
  const sections = [];
  for (const token of tokens) {
    const title = token.type === 'heading' && plainText(token.tokens);
    if (title) sections.push({ heading: token, title, id: slugger.slug(title), tokens: [] });
    else sections.at(-1)?.tokens.push(token);
  }
  return sections;
}
