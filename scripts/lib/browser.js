// Finds and starts the browsers that tests and benchmarks run in.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { openDisplay } from './display.js';
import { WebKit } from './webkit/browser.js';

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
const MINI_BROWSER_PLACES = ['lib/x86_64-linux-gnu', 'lib/aarch64-linux-gnu', 'libexec', 'lib'].map(
  (folder) => `/usr/${folder}/webkit2gtk-4.1/MiniBrowser`,
);

/** No full screen for elements, and no sound before a gesture. */
const IPHONE_RULES = [
  '--enable-fullscreen=false',
  '--media-playback-requires-user-gesture=true',
  '--features=+RequiresUserGestureForAudioPlayback',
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

/** Puppeteer's options for Firefox, which has WebGL2 only with a display. A virtual one lasts as long as this process. */
export async function firefoxOptions() {
  const executablePath = find('FIREFOX_PATH', ['firefox-esr', 'firefox'], FIREFOX_PLACES);
  if (!executablePath) throw new Error('No Firefox found. Install it, or set FIREFOX_PATH.');
  const extraPrefsFirefox = {
    'webgl.force-enabled': true,
    'focusmanager.testmode': true,
    // With no sound card, an audio context would never run.
    'media.cubeb.force_mock_context': true,
  };
  const needsDisplay = process.platform === 'linux' && !process.env.DISPLAY;
  const env = { ...process.env, ...(needsDisplay && { DISPLAY: (await openDisplay()).name }) };
  return { browser: 'firefox', executablePath, headless: false, args: [], env, extraPrefsFirefox };
}

/** The options for WebKitGTK, whose pixel ratio is a whole number. */
function webKitOptions({ pixelRatio = 1, iPhone }) {
  const driverPath = find('WEBKIT_DRIVER_PATH', ['WebKitWebDriver'], []);
  const executablePath = find('WEBKIT_PATH', [], MINI_BROWSER_PLACES);
  if (!driverPath || !executablePath) {
    throw new Error('No WebKitGTK found. Install webkit2gtk-driver, or set WEBKIT_DRIVER_PATH and WEBKIT_PATH.');
  }
  if (!Number.isInteger(pixelRatio)) throw new Error(`WebKitGTK cannot have a pixel ratio of ${pixelRatio}.`);
  return { driverPath, executablePath, args: iPhone ? IPHONE_RULES : [], env: { GDK_SCALE: `${pixelRatio}` } };
}

/** The browser that TEST_BROWSER names: `chrome` (the default), `firefox` or `webkit`. */
export const browserName = process.env.TEST_BROWSER || 'chrome';
if (!['chrome', 'firefox', 'webkit'].includes(browserName)) {
  throw new Error(`TEST_BROWSER is "${browserName}". Use chrome, firefox or webkit.`);
}
export const isFirefox = browserName === 'firefox';
export const isWebKit = browserName === 'webkit';

/** Puppeteer's options for Firefox if TEST_BROWSER names it, else for Chrome. */
export const browserOptions = async () => (isFirefox ? firefoxOptions() : chromeOptions());

/**
 * With `pixelRatio`, the browser's own screen has that ratio, and pages get no emulated viewport.
 * With `iPhone`, WebKit follows an iPhone's rules; other browsers ignore it.
 */
export async function launchBrowser({ pixelRatio, iPhone } = {}) {
  if (isWebKit) return WebKit.launch(webKitOptions({ pixelRatio, iPhone }));
  const options = { ...(await browserOptions()), protocolTimeout: 600_000 };
  if (pixelRatio) {
    options.defaultViewport = null;
    if (isFirefox) options.extraPrefsFirefox['layout.css.devPixelsPerPx'] = `${pixelRatio}`;
    else options.args.push(`--force-device-scale-factor=${pixelRatio}`);
  }
  return puppeteer.launch(options);
}
