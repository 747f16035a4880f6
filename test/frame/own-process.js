// Chromium gives a sandboxed frame a process of its own, which Puppeteer turns off unless this is set.
process.env.PUPPETEER_TEST_EXPERIMENTAL_CHROME_FEATURES = 'true';
