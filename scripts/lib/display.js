// A virtual X display for each browser that needs one, so that no two fight over the keyboard focus.
import { execFile, spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const SCREEN = ['-screen', '0', '2560x2048x24'];
const WINDOW_RULES = fileURLToPath(new URL('openbox.xml', import.meta.url));

/** Starts a program, and gives it with the first thing that it prints. */
function start(command, args, env) {
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'ignore'], env: { ...process.env, ...env } });
  return new Promise((resolve, reject) => {
    const advice = `Could not start ${command}. Install the package ${command.toLowerCase()}.`;
    child.once('error', (cause) => reject(new Error(advice, { cause })));
    child.once('exit', (code) => reject(new Error(`${command} ended with code ${code}.`)));
    child.stdout.once('data', (output) => {
      child.unref();
      child.stdout.unref();
      resolve({ child, output });
    });
  });
}

/** Starts Xvfb with a window manager, without which no window would get focus or full screen. */
export async function openDisplay() {
  const { child, output } = await start('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-noreset', ...SCREEN]);
  const name = `:${Number(output)}`;
  // The window manager ends with its display.
  const close = () => (process.off('exit', close), child.kill());
  process.on('exit', close);
  try {
    await start('openbox', ['--sm-disable', '--config-file', WINDOW_RULES, '--startup', 'echo'], { DISPLAY: name });
  } catch (error) {
    close();
    throw error;
  }
  const xdotool = (...args) => promisify(execFile)('xdotool', args, { env: { ...process.env, DISPLAY: name } });
  return {
    name,
    close,
    /** The ids of a program's visible windows, or nothing if it has none. */
    windows: (program) =>
      xdotool('search', '--onlyvisible', '--class', program).then(
        ({ stdout }) => stdout.trim().split('\n'),
        (cause) => {
          if (cause.code === 'ENOENT') throw new Error('Could not start xdotool. Install that package.', { cause });
        },
      ),
    activate: (id) => xdotool('windowactivate', '--sync', id),
  };
}
