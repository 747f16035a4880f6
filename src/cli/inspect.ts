import { runInNewContext } from 'node:vm';
import type { Plugin, RollupBuild } from 'rollup';
import type { Game } from '../runtime/define-game.js';
import { isEngineModule } from './plugin/engine.js';

/** What a game says of itself before it boots. */
export interface GameFacts {
  readonly name: string;
  /** The addresses of the assets that it names by a string, which the build does not carry. */
  readonly looseAssets: readonly string[];
}

const TIME_LIMIT_MS = 2000;

/** How `register` and `withDebug` refuse anything else. */
const REFUSAL = /^register needs a game|^The default export is not a game/;

/** Code that asks whether it is in a browser may export its game only there. */
const BROWSER_TEST = /\b(typeof\s+|globalThis\??\.)(window|document|self|navigator|location)\b/;

const addresses: Plugin = {
  name: 'game-canvas:inspect',
  resolveImportMeta: (property) => (property === 'url' ? '"file:///game.js"' : null),
  resolveFileUrl: ({ fileName }) => JSON.stringify(`file:///${fileName}`),
};

/**
 * Runs the top level of a bundle, with no page, timers, files or network, to see what it exports. Gives `undefined`
 * for a module that needs any of those, since that may still be a game in a browser.
 */
export async function inspectGame(bundle: RollupBuild): Promise<GameFacts | 'not-a-game' | undefined> {
  let testsForBrowser = false;
  try {
    const { output } = await bundle.generate({
      format: 'iife',
      name: 'exported',
      exports: 'named',
      inlineDynamicImports: true,
      plugins: [addresses],
    });
    testsForBrowser = Object.entries(output[0].modules).some(
      ([id, { code }]) => !isEngineModule(id) && !id.startsWith('\0') && BROWSER_TEST.test(code ?? ''),
    );
    const globals = { URL, URLSearchParams, TextDecoder, TextEncoder, structuredClone, atob, btoa };
    // With a queue of its own, the module's promises are under the time limit too.
    const options = { timeout: TIME_LIMIT_MS, microtaskMode: 'afterEvaluate' } as const;
    process.on('unhandledRejection', ignore);
    const { name, definition } = runInNewContext(`${output[0].code};exported.default`, globals, options) as Game;
    const sources = Array.isArray(definition.assets) ? definition.assets.map(({ source }) => source) : [];
    return { name, looseAssets: sources.filter((source) => typeof source === 'string' && !source.startsWith('data:')) };
  } catch (error) {
    return !testsForBrowser && REFUSAL.test(`${(error as Error)?.message}`) ? 'not-a-game' : undefined;
  } finally {
    // A promise of the game's that rejects here, as `fetch` in an async function does, must not end the build.
    await new Promise(setImmediate);
    process.off('unhandledRejection', ignore);
  }
}

const ignore = () => {};
