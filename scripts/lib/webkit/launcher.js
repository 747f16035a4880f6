/** A launcher for Web Test Runner, which runs one file at a time in the browser that `launch()` gives. */
export function webKitLauncher(launch) {
  let browser, page;
  const sessions = new Map();

  async function startSession(id, url) {
    browser ??= await launch();
    if (!page) await (page = await browser.newPage()).setViewport({ width: 800, height: 600 });
    const browserLogs = [];
    sessions.set(id, { url, browserLogs });
    page.removeAllListeners('console').on('console', (message) => browserLogs.push([message.text()]));
    await page.goto(url);
  }

  async function stopSession(id) {
    const { browserLogs } = sessions.get(id);
    await page.goto('about:blank');
    sessions.delete(id);
    return { browserLogs };
  }

  return {
    name: 'WebKit',
    type: 'webkit',
    concurrency: 1,
    startSession,
    startDebugSession: startSession,
    stopSession,
    isActive: (id) => sessions.has(id),
    getBrowserUrl: (id) => sessions.get(id)?.url,
    stop: async () => browser?.close(),
  };
}
