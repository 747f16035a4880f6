import { realpathSync } from 'node:fs';
import module from 'node:module';
import { pathToFileURL } from 'node:url';
import { transform } from 'esbuild';
import { readText } from './files.js';

const AS_MODULE = `export const load = (url, context, next) =>
  next(url, url.startsWith('file:') && url.endsWith('.js') ? { ...context, format: 'module' } : context);`;

const asAddress = (code: string) => `data:text/javascript,${encodeURIComponent(code)}`;

/** Imports a file as an ES module, whatever the nearest package.json says. */
export async function importModule(file: string): Promise<Record<string, unknown>> {
  const url = pathToFileURL(realpathSync(file)).href;
  if (module.register) {
    module.register(asAddress(AS_MODULE));
    return import(url);
  }
  // Node has no loader hooks before 20.6. A built game imports nothing, so its text will do, given its own address.
  const define = { 'import.meta.url': JSON.stringify(url) };
  const { code } = await transform(readText(file), { define, logLevel: 'silent' });
  // A module that does import others needs its real place.
  return import(asAddress(code)).catch(() => import(url));
}
