#!/usr/bin/env node
import { runCommandLine } from './command-line.js';
import { COMMANDS } from './commands/index.js';

// A reader such as `head` may stop early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

process.exitCode = await runCommandLine(COMMANDS, process.argv.slice(2));
