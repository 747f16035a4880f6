import { gameError } from '../core/error.js';
import { fromNode, readFile, type ReadFile } from './files.js';

/** The address of a file once its links are followed. One that is missing is left for reading to report. */
async function realUrl(url: string): Promise<string | undefined> {
  if (!url.startsWith('file:')) return url;
  const [{ realpath }, { pathToFileURL }] = await Promise.all([fromNode('fs/promises'), fromNode('url')]);
  return realpath(new URL(url)).then(
    (path: string) => pathToFileURL(path).href,
    () => undefined,
  );
}

/** Reads only what is inside a folder, and not hidden. A replay's flags may name the assets that a game asks for. */
export function confinedTo(folder: string): ReadFile {
  function check(url: string, place: string, root: string) {
    const isInside = place.startsWith(root);
    if (isInside && !/(^|\/|%2f|%5c)(\.|%2e)/i.test(place.slice(root.length))) return;
    const problem = isInside ? 'is hidden, and no hidden file is read' : `is outside ${folder}`;
    throw gameError('asset-failed', `${url} ${problem}. Put it in the assets' folder, under plain names.`);
  }
  return async (url) => {
    check(url, url, folder);
    const [real, root] = await Promise.all([realUrl(url), realUrl(folder)]);
    if (real && root) check(url, real, root.replace(/\/?$/, '/'));
    return readFile(real ?? url);
  };
}
