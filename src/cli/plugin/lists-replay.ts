import { resolve } from 'node:path';
import { build, type Plugin } from 'esbuild';

const IMPORTS_REPLAY = /^import \{[^}]*\bReplay\b[^}]*\} from "game-canvas"|\w\.Replay\(/m;

/** Whatever is not a script that can be found is left out, for the real build to deal with. */
const onlyScripts: Plugin = {
  name: 'only-scripts',
  setup(scan) {
    scan.onResolve({ filter: /./ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData) return undefined;
      if (/^game-canvas($|\/)/.test(path)) return { external: true };
      const found = await scan.resolve(path, { kind, resolveDir, pluginData: true });
      return /\.[cm]?[jt]sx?$/.test(found.path) && !found.external ? { path: found.path } : { external: true };
    });
  },
};

/**
 * Whether a module, or any that it imports, uses `Replay`, and which files those are. Rollup transforms a module before
 * it has seen the rest, so this looks ahead with esbuild.
 */
export async function scanForReplay(file: string): Promise<{ listsReplay: boolean; files: string[] }> {
  try {
    const { outputFiles, metafile } = await build({
      entryPoints: [file],
      absWorkingDir: process.cwd(),
      bundle: true,
      write: false,
      metafile: true,
      format: 'esm',
      logLevel: 'silent',
      plugins: [onlyScripts],
    });
    const files = Object.keys(metafile.inputs).map((path) => resolve(path));
    return { listsReplay: IMPORTS_REPLAY.test(outputFiles[0].text), files };
  } catch {
    // The real build reports what is wrong.
    return { listsReplay: false, files: [] };
  }
}
