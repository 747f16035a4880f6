import type { OutputOptions, Plugin } from 'rollup';

const ADDRESS = '__scriptAddress';

// Rollup's own stand-ins resolve against the page, which throws in a frame whose address is about:srcdoc.
const addresses: Plugin = {
  name: 'game-canvas:classic-script',
  resolveImportMeta: (property) => (property === 'url' ? ADDRESS : null),
  resolveFileUrl: ({ relativePath }) => `new URL(${JSON.stringify(encodeURI(relativePath))}, ${ADDRESS}).href`,
};

/** Rollup's options for a script that needs no `type="module"`. With no `name`, its exports reach no global. */
export const CLASSIC_SCRIPT = {
  format: 'iife',
  exports: 'named',
  esModule: false,
  intro: `const ${ADDRESS} = globalThis.document?.currentScript?.src || globalThis.location?.href;`,
  // Some portals allow no other characters in a file's name.
  assetFileNames: ({ names }) => names[0].replace(/\.[^.]*$/, '').replace(/[^\w.-]/g, '_') + '-[hash][extname]',
  plugins: [addresses],
} satisfies OutputOptions;

/** Unlike a module, a script is read in its page's encoding, unless it starts with a byte order mark. */
export const withEncodingMark = (code: string): string => (/[\u0080-\uffff]/.test(code) ? `\ufeff${code}` : code);
