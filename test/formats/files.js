// Loads formats from files held in memory or served as fixtures, and draws them.
import { expect } from '@open-wc/testing';
import { decodeText } from '../../src/core/decode-text.js';
import { toGameError } from '../../src/core/error.js';
import { decodeImage } from '../../src/platform/assets/decode-image.js';

export const FIXTURES = new URL('./fixtures/', import.meta.url);
export const FIXTURE_FILES = await (await fetch(new URL('index.json', FIXTURES))).json();

const fetched = new Map();
const decoded = new WeakMap();

const download = async (url) => new Uint8Array(await (await fetch(url)).arrayBuffer());

function fileAt(url, files, reads) {
  const path = decodeURIComponent(url.href.replace(FIXTURES, ''));
  const name = path.split('/').at(-1);
  async function bytes() {
    reads.push(path);
    const held = files[path];
    if (held instanceof Error) throw held;
    if (held instanceof Uint8Array) return held;
    if (held !== undefined) return new TextEncoder().encode(typeof held === 'string' ? held : JSON.stringify(held));
    if (url.protocol !== 'data:' && !FIXTURE_FILES.includes(path)) throw new Error('It was not found.');
    if (!fetched.has(url.href)) fetched.set(url.href, download(url));
    return fetched.get(url.href);
  }
  return {
    url: url.href,
    name,
    signal: new AbortController().signal,
    headless: false,
    bytes,
    text: async () => decodeText(await bytes()),
    async picture() {
      if (files[path]?.source) return files[path];
      const data = await bytes();
      if (!decoded.has(data)) decoded.set(data, decodeImage(data));
      const source = await decoded
        .get(data)
        .catch((error) => Promise.reject(toGameError(error, 'asset-invalid', name)));
      return { name, width: source.width, height: source.height, source };
    },
    sibling: (reference) => fileAt(new URL(reference, url), files, reads),
  };
}

/**
 * Gives the asset with its `value`, as the test stage wants it, the paths in `reads`, and its `warnings`. `files` maps a path
 * to text, bytes, JSON, a picture or an error; any other path is a fixture.
 */
export async function load(format, path, files = {}) {
  const asset = format(path);
  const [reads, warnings] = [[], []];
  const listener = { warn: (message) => warnings.push(message) };
  const value = await asset.load({ ...fileAt(new URL(path, FIXTURES), files, reads), listener });
  return { ...asset, reads, warnings, value };
}

export const fixture = (path) => fileAt(new URL(path, FIXTURES), {}, []);

/** The message with which loading fails. */
export async function refusal(loading, code = 'asset-invalid') {
  const error = await loading.then(
    () => expect.fail('It loaded.'),
    (thrown) => thrown,
  );
  expect(error.code, error.stack).to.equal(code);
  return error.message;
}

/** The share of pixels on which a drawn frame and a picture agree to within 3 of 255, both over black. */
export function agreement(frame, { source, width, height }) {
  const context = new OffscreenCanvas(width, height).getContext('2d');
  context.fillRect(0, 0, width, height);
  context.drawImage(source, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  let same = 0;
  for (let i = 0; i < width * height; i++) {
    const drawn = frame.at(i % width, Math.floor(i / width));
    if (drawn.every((part, channel) => Math.abs(part - data[i * 4 + channel]) <= 3)) same++;
  }
  return same / (width * height);
}
