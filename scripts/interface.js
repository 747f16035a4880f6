// Writes the report of the public interface. Run it when a change to the interface is meant, and read the diff.
import { writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { REPORT_FILE, describeInterface } from './lib/interface.js';
import { refreshPackage } from './lib/library.js';

refreshPackage();
const { report, undocumented } = await describeInterface();
writeFileSync(REPORT_FILE, report);
for (const name of undocumented) console.warn(`No doc comment on ${name}`);
console.log(`Wrote ${relative('.', REPORT_FILE)}.`);
