// npm runs this before it packs, and twice when it installs the package from git.
import { refreshPackage } from './lib/library.js';

refreshPackage();
// A build counts as fresh however the manual has changed.
await import('./llms.js');
