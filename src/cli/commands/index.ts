import type { Command } from '../command.js';
import { build } from './build.js';
import { create } from './create.js';
import { dev } from './dev.js';
import { verify } from './verify.js';

/** Every command, in the order that `--help` lists them. */
export const COMMANDS: readonly Command[] = [create, dev, build, verify];
