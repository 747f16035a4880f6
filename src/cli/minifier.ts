import { transform } from 'esbuild';
import type { Plugin } from 'rollup';

/**
 * Minifies a bundle, and keeps licence comments. Property names stay: they cross to the element and to saves.
 * The longest step runs on another thread, and `meanwhile` is called as it starts.
 */
export const minifier = (meanwhile?: () => void): Plugin[] => [shortenNames, compress(meanwhile)];

// esbuild starts afresh with the `#private` names of each class, which compresses better than swc's one series.
const shortenNames: Plugin = {
  name: 'game-canvas:shorten-names',
  async renderChunk(source, _chunk, { sourcemap }) {
    const options = { minifyIdentifiers: true, charset: 'utf8', legalComments: 'inline' } as const;
    const { code, map } = await transform(source, { ...options, sourcemap: !!sourcemap });
    return { code, map: map || null };
  },
};

const compress = (meanwhile?: () => void): Plugin => ({
  name: 'game-canvas:minify',
  async renderChunk(source, _chunk, { format, sourcemap }) {
    // Loaded on demand, so that other commands start without it.
    const { minify } = await import('@swc/core');
    // swc moves declarations above a leading comment. Blanks in its place keep the source map right.
    const preamble = source.startsWith('/*!') ? source.slice(0, source.indexOf('*/') + 2) : '';
    const minified = minify(preamble.replace(/./g, ' ') + source.slice(preamble.length), {
      module: format === 'es',
      ecma: 2020,
      // Without `keep_fnames`, a function with one caller becomes a closure made at each call, whose compiled code V8
      // discards in every full collection.
      compress: { passes: 2, keep_fnames: true },
      mangle: { keep_private_props: true },
      format: { comments: 'some', preamble },
      sourceMap: !!sourcemap,
    });
    meanwhile?.();
    return minified;
  },
});
