import { isAbsolute } from 'node:path';
import type { Plugin } from 'rollup';
import { type BuiltGame, buildGame } from '../build.js';
import type { BuildError } from '../build-error.js';
import { useSharedEngine } from '../shared-engine.js';
import { Watcher } from './watcher.js';

/** A name that no file of the author's is likely to have. */
export const GAME_FILE = '@game.js';

export type BuildResult = { readonly built: BuiltGame } | { readonly error: string };

/** Builds the game now, and again whenever a file that it is made of changes. */
export async function rebuildOnChange(
  entry: string,
  engineAddress: string,
  onBuild: (result: BuildResult) => void,
): Promise<void> {
  let sources = new Set<string>();
  let lastError: string | undefined;
  let queue = Promise.resolve();

  // After a failure, the file that mends it may be one that the build has never seen.
  const watcher = new Watcher((files) => {
    queue = queue.then(() => (lastError || [...files].some((file) => sources.has(file)) ? rebuild() : undefined));
  });

  const watch = (file: string) => {
    if (!isAbsolute(file) || file.includes('node_modules')) return;
    sources.add(file);
    watcher.add(file);
  };

  // Watching from before a file is read, so that a save during the build is not missed.
  const watchOnLoad: Plugin = { name: 'game-canvas:watch', load: (id) => void watch(id) };

  async function rebuild() {
    sources = new Set();
    watch(entry);
    try {
      const plugins = [watchOnLoad, useSharedEngine(engineAddress)];
      const built = await buildGame({ entry, fileName: GAME_FILE, plugins, minify: false, sourcemap: true });
      built.watchFiles.forEach(watch);
      lastError = undefined;
      onBuild({ built });
    } catch (error) {
      const { message, watchFiles = [] } = error as BuildError;
      watchFiles.forEach(watch);
      if (message !== lastError) onBuild({ error: message });
      lastError = message;
    }
  }

  await (queue = rebuild());
}
