// Finds and starts the browsers that tests and benchmarks run in.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';

const CHROMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const CHROME_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].map((folder) =>
    join(process.env[folder] ?? '', 'Google/Chrome/Application/chrome.exe'),
  ),
];
const FIREFOX_PLACES = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  join(process.env.PROGRAMFILES ?? '', 'Mozilla Firefox/firefox.exe'),
];

function find(setting, names, places) {
  const chosen = process.env[setting];
  if (chosen && !existsSync(chosen)) throw new Error(`${setting} is "${chosen}", and no such file exists.`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  return chosen || [...names.flatMap((name) => folders.map((dir) => join(dir, name))), ...places].find(existsSync);
}

/** Puppeteer's options for an installed Chrome, else for the packaged one. */
export async function chromeOptions() {
  const args = [
    '--use-angle=swiftshader',
    '--enable-unsafe-swiftshader',
    // The GPU here is software, which draws pages more slowly than the processor's own rasteriser.
    '--disable-gpu-rasterization',
    // These parts of the address bar cost a second at every start.
    '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-quic',
    '--disable-sync',
    '--no-first-run',
    '--js-flags=--expose-gc',
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  const installed = find('CHROME_PATH', CHROMES, CHROME_PLACES);
  if (installed) return { executablePath: installed, headless: true, args };
  if (process.platform !== 'linux') throw new Error('No Chrome or Chromium found. Install one, or set CHROME_PATH.');
  const { default: packaged } = await import('@sparticuz/chromium');
  return { executablePath: await packaged.executablePath(), headless: 'shell', args };
}

/** Puppeteer's options for Firefox, which has WebGL2 only with a display. */
export function firefoxOptions() {
  const executablePath = find('FIREFOX_PATH', ['firefox-esr', 'firefox'], FIREFOX_PLACES);
  if (!executablePath) throw new Error('No Firefox found. Install it, or set FIREFOX_PATH.');
  const extraPrefsFirefox = { 'webgl.force-enabled': true, 'focusmanager.testmode': true };
  return { browser: 'firefox', executablePath, headless: false, args: [], extraPrefsFirefox };
}

export const isFirefox = process.env.TEST_BROWSER === 'firefox';

/** The options for the browser that TEST_BROWSER names: Chrome unless it is `firefox`. */
export const browserOptions = async () => (isFirefox ? firefoxOptions() : chromeOptions());

/** With `pixelRatio`, the browser's own screen has that ratio, and pages get no emulated viewport. */
export async function launchBrowser({ pixelRatio } = {}) {
  const options = { ...(await browserOptions()), protocolTimeout: 600_000 };
  if (pixelRatio) {
    options.defaultViewport = null;
    if (isFirefox) options.extraPrefsFirefox['layout.css.devPixelsPerPx'] = `${pixelRatio}`;
    else options.args.push(`--force-device-scale-factor=${pixelRatio}`);
  }
  return puppeteer.launch(options);
}
