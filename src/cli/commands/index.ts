import type { Command } from '../command.js';
import { build } from './build.js';

/** Every command, in the order that `--help` lists them. */
export const COMMANDS: readonly Command[] = [build];
