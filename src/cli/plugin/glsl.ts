import { resolve } from 'node:path';
import type { Plugin } from 'rollup';
import { isFile, readText } from '../files.js';
import { shown } from '../text.js';

// Comments are matched too, so that an include inside one is left alone.
const COMMENT_OR_INCLUDE = /\/\*[^]*?\*\/|\/\/.*|^[ \t]*#[ \t]*include[ \t]+["']([^"'\n]+\.glsl)["'];?/gm;

/** A `.glsl` file imports as its text, with each `#include "./file.glsl"` replaced by that file, once. */
export const glsl = (): Plugin => ({
  name: 'game-canvas:glsl',

  load(id) {
    if (!id.endsWith('.glsl') || !isFile(id)) return null;
    const included = new Set<string>();

    const expand = (file: string): string => {
      included.add(file);
      this.addWatchFile(file);
      return readText(file).replace(COMMENT_OR_INCLUDE, (text, reference?: string) => {
        if (!reference) return text;
        const target = resolve(file, '..', reference.replaceAll('\\', '/'));
        this.addWatchFile(target);
        // These marks let the renderer include a file once across all of a shader, and name its own lines in errors.
        if (isFile(target))
          return included.has(target) ? '' : `\n//#begin ${shown(target)}\n${expand(target)}\n//#end\n`;
        this.error(`${shown(file)} includes "${reference}", and there is no file ${shown(target)}. Check the path.`);
      });
    };

    return { code: `export default ${JSON.stringify(expand(resolve(id)))};`, map: { mappings: '' } };
  },
});
