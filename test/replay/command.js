import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const MAIN = fileURLToPath(new URL('../../dist/lib/src/cli/main.js', import.meta.url));

/** Runs `game-canvas verify` in a folder. */
export const verifyCommand = (cwd, ...args) =>
  new Promise((resolve) =>
    execFile(process.execPath, [MAIN, 'verify', ...args], { cwd }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
