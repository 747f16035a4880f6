// A browser and a server for a file of page tests.
import assert from 'node:assert/strict';
import { after, afterEach, before } from 'node:test';
import { PNG } from 'pngjs';
import { browserName, isFirefox, launchBrowser } from '../../scripts/lib/browser.js';
import { root } from '../../scripts/lib/compile.js';
import { serve } from '../../scripts/lib/serve.js';
import { installClock } from './clock.js';

/**
 * Firefox also reports notes of its own as page errors, at no fixed time: a failed socket or module, or what a policy
 * blocked. Its exceptions begin with the error's name, or with "uncaught exception" for any other value.
 */
const isException = (message) => !isFirefox || /^(\w+|uncaught exception):/.test(message);

/** What some drivers cannot do: the browsers that can, and the reason for a skip in the others. */
const MEANS = {
  touch: [['chrome'], 'the driver has no touch screen'],
  emulation: [['chrome'], 'the driver cannot emulate a device or a media feature'],
  pixelRatio: [['chrome', 'firefox'], "the driver cannot change a page's pixel ratio"],
  mouseButtons: [['chrome', 'firefox'], 'the driver holds one mouse button at a time'],
  devtools: [['chrome'], "it needs Chromium's DevTools protocol"],
  iPhone: [['webkit'], "only WebKit has an iPhone's rules"],
};

/** Options for `it` or `describe`, which skip it in a browser that lacks one of these means. */
export function needs(...means) {
  const lacking = means.map((name) => MEANS[name]).find(([browsers]) => !browsers.includes(browserName));
  return { skip: lacking?.[1] ?? false };
}

/** Puppeteer knows the key `Space` in Chromium alone. */
function nameSpaceBar(keyboard) {
  for (const method of ['down', 'up', 'press']) {
    const original = keyboard[method].bind(keyboard);
    keyboard[method] = (key, options) => original(key === 'Space' ? ' ' : key, options);
  }
}

export const KIT = '<script type="module" src="/test/support/kit.js"></script>';

export const htmlPage = (body, icon = true) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title>${icon ? '<link rel="icon" href="data:,">' : ''}<body>${body}`;

/**
 * Call once in a `describe`. `open(body)` then gives a page on a stepped clock, with the kit unless `bare`.
 * An uncaught error in any page fails the test. The server also serves the repository.
 * `pixelRatio` and `iPhone` are those of `launchBrowser`.
 */
export function usePages(routes = {}, { pixelRatio, iPhone } = {}) {
  const site = {};
  let pages = [];

  before(async () => {
    site.server = await serve({ folder: root, routes });
    site.browser = await launchBrowser({ pixelRatio, iPhone });
  });

  afterEach(async () => {
    const opened = pages;
    pages = [];
    await Promise.all(opened.map((page) => page.close()));
    assert.deepEqual(
      opened.flatMap((page) => page.uncaught),
      [],
    );
  });

  after(() => Promise.all([site.browser?.close(), site.server?.close()]));

  site.open = async (body = '', { bare = false, icon, viewport, headers, prepare } = {}) => {
    const page = Object.assign(await site.browser.newPage(), { uncaught: [], logs: [] });
    pages.push(page);
    if (isFirefox) nameSpaceBar(page.keyboard);
    page.on('pageerror', (thrown) => {
      const message = thrown?.message ?? String(thrown);
      (isException(message) ? page.uncaught : page.logs).push(message);
    });
    page.on('console', (message) => page.logs.push(message.text()));
    if (!pixelRatio) await page.setViewport({ width: 800, height: 600, ...viewport });
    await page.evaluateOnNewDocument(installClock);
    if (prepare) await page.evaluateOnNewDocument(prepare);
    routes['/index.html'] = (_, response) =>
      response
        .writeHead(200, { 'content-type': 'text/html', ...headers })
        .end(htmlPage(bare ? body : `<style>body{margin:0}</style>${body}${KIT}`, icon));
    site.server.requests.length = 0;
    await page.goto(`${site.server.url}/`);
    return page;
  };
  return site;
}

/** What is on the screen. `at(x, y)` is the colour of a device pixel, such as `ff0000`. */
export async function screenshot(page) {
  await page.evaluate(() => window.settle());
  const { width, height, data } = PNG.sync.read(Buffer.from(await page.screenshot({ captureBeyondViewport: false })));
  const at = (x, y) => {
    const start = (Math.floor(y) * width + Math.floor(x)) * 4;
    return data.toString('hex', start, start + 3);
  };
  return { width, height, at };
}

/** A PNG file, from a function that gives each pixel's four bytes. */
export function png(width, height, pixel) {
  const image = new PNG({ width, height });
  for (let i = 0; i < width * height; i++) image.data.set(pixel(i % width, Math.floor(i / width)), i * 4);
  return PNG.sync.write(image);
}
