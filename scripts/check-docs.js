// Compiles the samples of the Markdown pages that are named, or of the whole manual.
import { refreshTypes } from './lib/library.js';
import { checkSamples, manualPages } from './lib/samples.js';

await refreshTypes();
const named = process.argv.slice(2);
const { count, errors } = checkSamples(named.length > 0 ? named : manualPages());
for (const error of errors) console.error(error);
console.log(`${count} samples, ${errors.length} errors`);
process.exitCode = errors.length > 0 ? 1 : 0;
