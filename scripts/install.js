// Installs the locked dependencies where they are missing or stale, so a fresh clone needs only one command.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const read = (file) => JSON.parse(readFileSync(file, 'utf8'));
const { packages } = read('package-lock.json');
const { dependencies, devDependencies } = packages[''];

const installed = (name) => {
  const folder = `node_modules/${name}`;
  return existsSync(`${folder}/package.json`) && read(`${folder}/package.json`).version === packages[folder].version;
};

if (!Object.keys({ ...dependencies, ...devDependencies }).every(installed)) {
  // No dependency needs its install script, and ours would build more than the caller may want.
  execSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit' });
}
