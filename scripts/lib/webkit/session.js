// Starts WebKitGTK's MiniBrowser through WebKitWebDriver, and speaks WebDriver to it.
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { openDisplay } from '../display.js';
import { poll } from './poll.js';

const CACHE = fileURLToPath(new URL('../../../.cache/webkit', import.meta.url));
/** The toolbar would keep a window wider than a phone. */
const NARROW_TOOLBAR = '* { min-width: 0; padding: 0; margin: 0; border-width: 0; }';

async function freePort() {
  const server = createServer();
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

async function request(method, url, body) {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (response.ok) return value;
  const message = `WebDriver refused ${url.replace(/.*session\/[^/]*/, '')}: ${value.error}. ${value.message}`;
  throw Object.assign(new Error(message), { code: value.error });
}

/** Gives `send(method, path, body)` for the commands of one session, the browser's `version`, its `display` and `close()`. */
export async function startSession({ driverPath, executablePath, args, env }) {
  const display = await openDisplay();
  const home = mkdtempSync(join(tmpdir(), 'webkit-'));
  mkdirSync(join(home, 'gtk-3.0'));
  writeFileSync(join(home, 'gtk-3.0/gtk.css'), NARROW_TOOLBAR);
  mkdirSync(CACHE, { recursive: true });
  const port = await freePort();
  const driver = spawn(driverPath, [`--port=${port}`, '--host=127.0.0.1'], {
    // A process group of its own, so that the browser's processes end with it.
    detached: true,
    stdio: process.env.WEBKIT_LOG ? 'inherit' : 'ignore',
    env: {
      ...process.env,
      DISPLAY: display.name,
      GDK_BACKEND: 'x11',
      XDG_CONFIG_HOME: home,
      // Without these three, each run leaves daemons behind.
      HOME: home,
      DBUS_SESSION_BUS_ADDRESS: 'disabled:',
      NO_AT_BRIDGE: '1',
      // GStreamer's list of plugins and Mesa's shaders take seconds to make anew.
      GST_REGISTRY: join(CACHE, 'gstreamer.bin'),
      MESA_SHADER_CACHE_DIR: CACHE,
      ...env,
    },
  });

  function close() {
    process.off('exit', close).off('SIGINT', quit).off('SIGTERM', quit);
    if (driver.exitCode === null) process.kill(-driver.pid, 'SIGKILL');
    display.close();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
  const quit = () => process.exit(1);
  process.on('exit', close).on('SIGINT', quit).on('SIGTERM', quit);

  try {
    const url = `http://127.0.0.1:${port}`;
    await poll(() => request('GET', `${url}/status`).catch(() => false), 'WebKitWebDriver to start');
    const alwaysMatch = { 'webkitgtk:browserOptions': { binary: executablePath, args: ['--automation', ...args] } };
    const { sessionId, capabilities } = await request('POST', `${url}/session`, { capabilities: { alwaysMatch } });
    const send = (method, path, body) => request(method, `${url}/session/${sessionId}${path}`, body);
    await send('POST', '/timeouts', { script: 280_000 });
    return { send, close, display, version: capabilities.browserVersion };
  } catch (error) {
    close();
    throw error;
  }
}
