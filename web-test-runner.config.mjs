import { join, relative, sep } from 'node:path';
import { defaultReporter } from '@web/test-runner';
import { chromeLauncher } from '@web/test-runner-chrome';
import { browserOptions, isWebKit, launchBrowser } from './scripts/lib/browser.js';
import { compile, resolveSource, root } from './scripts/lib/compile.js';
import { countReporter } from './scripts/lib/counts.js';
import { webKitLauncher } from './scripts/lib/webkit/launcher.js';

const fileOf = (context) => join(root, decodeURIComponent(context.path));

const engineSources = {
  name: 'engine-sources',
  async serve(context) {
    if (!/^\/(src|elements|shaders|demo|bench|test)\/|parse-xml|quickhull3d/.test(context.path)) return undefined;
    const query = ['deferred', 'script'].find((name) => name in context.query);
    const compiled = await compile(fileOf(context) + (query ? `?${query}` : ''), 'inline');
    return compiled && { body: compiled.code, type: 'js' };
  },
  resolveImport({ source, context }) {
    const file = resolveSource(source, fileOf(context));
    return file && `/${relative(root, file).replaceAll(sep, '/')}`;
  },
};

export default {
  files: ['test/**/*.test.js'],
  hostname: '127.0.0.1',
  nodeResolve: { browser: true, exportConditions: ['browser', 'production'] },
  preserveSymlinks: true,
  plugins: [engineSources],
  browsers: [isWebKit ? webKitLauncher(launchBrowser) : chromeLauncher({ launchOptions: await browserOptions() })],
  // Only the tab in front has focus and animation frames.
  concurrency: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 300_000,
  testFramework: { config: { timeout: 60_000, grep: process.env.TEST_GREP } },
  reporters: [defaultReporter({ reportTestProgress: false }), countReporter()],
};
