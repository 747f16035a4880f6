// Joins the author's code to the engine. `kit.engine` is a script that defines `playground`, which is runtime.js.
import { inlineScript, targetPage } from '../../../dist/lib/src/cli/targets/target-page.js';
import { asFunctionBody, compile } from './compile.js';

// The line breaks are those that runtime.js counts on.
const withEngine = (code, { engine }) =>
  `async function authored(require, exports) {\n${asFunctionBody(code)}\n}\n${engine}\n`;

const LOAD = 'playground.load(playground.modules, authored)';

/** A module for `<game-frame>`. */
export function frameModule(source, kit) {
  const code = compile(source, { ...kit, inLoops: 'playground.checkLoop();' });
  const naming = `playground.nameLines(${source.split('\n').length})`;
  return `${withEngine(code, kit)}const rethrow = ${naming};\nexport default await ${LOAD}.catch(rethrow);`;
}

/** The `message` and `line` in the text of such a frame's `game-error`. */
export function problemIn(text) {
  const own = text.replace(/^<game-frame.*?>: (the game threw an error: |could not run .*? file: )?/, '');
  const [, message, line] = /^(.*?)(?: \[line (\d+)\])?$/s.exec(own);
  return { message: message || 'The game threw an error with no message.', line: line && Number(line) };
}

/** A page that plays the game with no other file, even from disk. */
export function gamePage(source, kit) {
  const script = inlineScript(`${withEngine(compile(source, kit), kit)}${LOAD}.then(playground.play);`);
  return targetPage({ title: 'Game', readyAtLaunch: false, script });
}
