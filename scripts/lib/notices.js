// Collects the licences of the libraries that the build copies into dist/.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './compile.js';

const PACKAGE_FOLDER = /node_modules\/(?:.*\/node_modules\/)?(?:@[^/]+\/)?[^/]+/;

// A deferred module is bundled already, and names its sources only in comments.
function librariesIn(id, code) {
  const paths = [id.replace(root, '').replaceAll('\\', '/'), ...(code.match(/^\s*\/\/ .*node_modules\/.*$/gm) ?? [])];
  return paths.flatMap((path) => PACKAGE_FOLDER.exec(path)?.[0] ?? []);
}

function licenceOf(folder) {
  const { name, version, author, ...manifest } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const license = manifest.license?.type ?? manifest.license;
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  if (!license) throw new Error(`${name} names no licence, so it cannot be bundled.`);
  const text = file
    ? readFileSync(join(folder, file), 'utf8').trim()
    : `Copyright ${author?.name ?? author ?? 'its authors'}\n\nIts package names the ${license} licence, and has no licence file.`;
  const holder = /^Copyright (?:\(c\) )?(.*?)(?:\.? All rights reserved)?\.?$/im.exec(text)?.[1];
  return { name, version, license, text, line: `${name}${holder ? ` (c) ${holder}` : ''}, ${license}` };
}

const licencesIn = (chunk) =>
  [...new Set(Object.entries(chunk.modules).flatMap(([id, { code }]) => librariesIn(id, code ?? '')))].map((folder) =>
    licenceOf(join(root, folder)),
  );

const linesOf = (licences) => [...new Set([licenceOf(root), ...licences].map(({ line }) => line))];

/** The comment at the top of a bundle. */
export const banner = (chunk) => `/*! ${linesOf(licencesIn(chunk)).join('\n')} */`;

/** Writes the full texts, and the short lines from which `game-canvas build` makes a game's own banner. */
export const notices = () => ({
  name: 'notices',
  generateBundle(_, bundle) {
    const found = Object.values(bundle)
      .filter((file) => file.type === 'chunk')
      .map((chunk) => [chunk.fileName, licencesIn(chunk)]);
    const lines = Object.fromEntries(found.map(([file, licences]) => [file, linesOf(licences)]));
    this.emitFile({ type: 'asset', fileName: 'copyrights.json', source: JSON.stringify(lines) });

    const sections = found
      .flatMap(([, licences]) => licences)
      .map(({ name, version, license, text }) => `## ${name} ${version} (${license})\n\n${text}\n`);
    const source = `# Licences of the bundled libraries\n\n${[...new Set(sections)].sort().join('\n')}`;
    this.emitFile({ type: 'asset', fileName: 'NOTICES.md', source });
  },
});
