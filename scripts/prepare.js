// npm runs this before it packs, and twice when it installs the package from git.
import { refreshPackage } from './lib/library.js';

refreshPackage();
