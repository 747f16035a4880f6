// Gives scripts the built package, building it first if a source is newer.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './compile.js';

const SOURCES = ['src', 'elements', 'shaders'].map((folder) => join(root, folder)).filter(existsSync);
const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

export function refreshLibrary() {
  const builtAt = changedAt(join(root, 'dist/lib/src/cli/build.js'));
  const files = SOURCES.flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)));
  if (files.every((file) => changedAt(file) <= builtAt)) return;
  const rollup = join(root, 'node_modules/rollup/dist/bin/rollup');
  const env = { ...process.env, LIB_ONLY: '1' };
  execFileSync(process.execPath, [rollup, '-c', '--silent'], { cwd: root, env, stdio: 'inherit' });
}
