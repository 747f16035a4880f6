import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/compile.js';
import { project, run } from '../cli/helpers.js';

// A command must behave as it does in a user's terminal, not as a part of this npm script and this test run.
const OURS = /^(npm_(package|lifecycle|command|config_local_prefix)|NODE_TEST_CONTEXT|LIB_ONLY|BUNDLE_ONLY)/;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name))),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
};

/** Runs a command line that must succeed, and gives its output. */
export async function shell(folder, line) {
  const { status, stdout, stderr } = await run(folder, line, [], { shell: true, env });
  assert.equal(status, 0, `${line}\n${stdout}\n${stderr}`);
  return stdout;
}

/** Gives the path of `npm pack`'s tarball. It packs a copy without scripts, so dist/ is not built again under other tests. */
export async function pack() {
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const folder = project({ 'package.json': JSON.stringify({ ...manifest, scripts: {} }) });
  for (const name of [...manifest.files, 'LICENSE']) cpSync(join(root, name), join(folder, name), { recursive: true });
  return join(folder, (await shell(folder, 'npm pack --silent')).trim());
}

/** How many different colours a picture has. */
export const coloursIn = ({ data }) => new Set(new Uint32Array(Uint8Array.from(data).buffer)).size;
