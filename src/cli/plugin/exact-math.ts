import type { Plugin } from 'rollup';
import { isFile } from '../files.js';
import { isEngineModule } from './engine.js';
import { scanForReplay } from './lists-replay.js';
import { rewriteMath } from './rewrite-math.js';

const SCRIPT = /\.([cm]?[jt]sx?|vue|svelte)($|\?)/;

/** In a build that uses `Replay`, turns `Math.sin`, its family and `**` into `ExactMath`. `forced` decides instead. */
export function exactMath(forced?: boolean): Plugin & { enforce: 'post'; configResolved(): void } {
  /** The modules that no other was found to import. An importer is always transformed before its imports. */
  const roots = new Set<string>();
  const scanned = new Set<string>();
  let isWanted = Promise.resolve(false);

  function scanFrom(file: string) {
    isWanted = isWanted.then(async (wanted) => {
      if (wanted || scanned.has(file) || !isFile(file)) return wanted;
      roots.add(file);
      const { listsReplay, files } = await scanForReplay(file);
      for (const each of [file, ...files]) scanned.add(each);
      return listsReplay;
    });
    return isWanted;
  }

  const transform: Plugin['transform'] & object = {
    // CommonJS must have become a module before it can be given an import.
    order: 'post',
    async handler(code, id) {
      if (id.startsWith('\0') || !SCRIPT.test(id) || isEngineModule(id)) return null;
      const exactMath = forced ?? (await scanFrom(id));
      const edited = exactMath && /\bMath\b|\*\*/.test(code) && rewriteMath(code, this.parse(code));
      const meta = { exactMath };
      return edited ? { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }), meta } : { meta };
    },
  };

  return {
    name: 'game-canvas:exact-math',
    transform,

    // Vite has a stage for this. After its last plugins, the new import would not be resolved.
    enforce: 'post',
    configResolved: () => void (transform.order = null),

    watchChange() {
      scanned.clear();
      isWanted = Promise.resolve(false);
      for (const root of roots) void scanFrom(root);
    },

    async shouldTransformCachedModule({ id, meta }) {
      return 'exactMath' in meta && meta.exactMath !== (forced ?? (await scanFrom(id))) ? true : null;
    },
  };
}
