// Runs every benchmark, or those named: `npm run bench -- physics`. Each folder's index.js exports one.
import { existsSync, readdirSync } from 'node:fs';
import { cpus } from 'node:os';

const all = readdirSync('bench').filter((name) => existsSync(`bench/${name}/index.js`));
const named = process.argv.slice(2);
const unknown = named.filter((name) => !all.includes(name));
if (unknown.length > 0) {
  console.error(`No benchmark is named ${unknown.join(', ')}. Choose from: ${all.join(', ')}.`);
  process.exit(1);
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
for (const name of named.length > 0 ? named : all) {
  console.log(`\n## ${name}\n`);
  const { default: run } = await import(`./${name}/index.js`);
  await run();
}
