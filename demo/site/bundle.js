import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { copyrights } from '../../dist/lib/src/cli/package.js';
import { root } from '../../scripts/lib/compile.js';

/** The licences of the libraries among a bundle's inputs, which ask that a copy carries them. */
function noticesFor(inputs) {
  const packages = inputs.flatMap((path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  const licences = [...new Set(packages)].flatMap((folder) =>
    readdirSync(join(root, folder))
      .filter((file) => /^licen[cs]e/i.test(file))
      .map((file) => readFileSync(join(root, folder, file), 'utf8').trim()),
  );
  const ofEngine = copyrights();
  return new Set([...inputs.flatMap((path) => ofEngine[path.replace('dist/lib/', '')] ?? []), ...licences]);
}

/** One minified script, from esbuild's options. */
export async function bundleForBrowser(options) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    minify: true,
    legalComments: 'none',
    logLevel: 'silent',
    metafile: true,
    write: false,
    ...options,
  });
  const notices = [...noticesFor(Object.keys(metafile.inputs))].join('\n\n').replaceAll('*/', '* /');
  return `${outputFiles[0].text}/*! ${notices} */\n`;
}
