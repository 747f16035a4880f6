// The manual for language models, as llmstxt.org lays it out. The links hold in the site and in the package alike.
import { plainText } from './contents.js';

const paragraphsOf = ({ tokens }) => tokens.filter(({ type }) => type === 'paragraph');
const oneLine = (text) => text.replace(/\s+/g, ' ').trim();

/** The sentence that a page opens with, if it has one, or else the names of its sections. */
function summaryOf(page) {
  const [, next] = page.tokens.filter(({ type }) => type !== 'space');
  const opening = next?.type === 'paragraph' && /^.*?[.?](?= |$)/.exec(oneLine(plainText(next.tokens)))?.[0];
  const sections = page.tokens.filter(({ depth }) => depth === 2).map(({ tokens }) => plainText(tokens));
  return [opening, sections.length > 0 && `Sections: ${sections.join('; ')}.`].filter(Boolean).join(' ');
}

const line = (page) => `- [${page.title}](${page.file}): ${summaryOf(page)}`.replace(/: $/, '');

/** An index of the pages that `isThere` accepts, after the README's summary and its whole game. */
export function llmsIndex({ groups, pages: [readme] }, isThere = () => true) {
  const game = readme.tokens.find(({ type, text }) => type === 'code' && text.includes('defineGame('));
  const sections = groups
    .map(({ topic, pages }) => [topic, pages.filter(isThere).map(line)])
    .filter(([, lines]) => lines.length > 0)
    .map(([topic, lines]) => `## ${topic}\n\n${lines.join('\n')}`);
  return `${[
    `# ${readme.title}`,
    `> ${oneLine(paragraphsOf(readme)[0].text).replace(/:$/, '.')}`,
    ...(game ? ['A whole game:', game.raw.trim()] : []),
    ...sections,
    '## Optional\n\n- [The public interface](docs/interface.txt): The type of every export, attribute, event and command.',
  ].join('\n\n')}\n`;
}

/** Every page in one file, without the padding of its tables. */
export const llmsFull = ({ pages }) =>
  pages
    .map(
      ({ file, markdown }) =>
        `<!-- ${file} -->\n\n${markdown.replace(/^\|.*/gm, (row) => row.replace(/ {2,}/g, ' ').replace(/-{4,}/g, '---'))}`,
    )
    .join('\n');
