#!/usr/bin/env node
import { runCommandLine } from './command-line.js';
import { COMMANDS } from './commands/index.js';

process.exitCode = await runCommandLine(COMMANDS, process.argv.slice(2));
