// The playground's page. The code in the editor may be a stranger's, so it runs only in a <game-frame>.
import '../../../dist/lib/src/entries/frame.js';
import { createEditor } from '../playground/editor.js';
import { fragmentFor, sourceIn } from '../playground/link.js';
import { frameModule, gamePage, problemIn } from '../playground/program.js';
import { typeChecker } from '../playground/type-checker.js';

/** How long after the last key the game is run again, in milliseconds. */
const TYPING_PAUSE = 700;

const byId = (id) => document.getElementById(id);
const [chooser, preview, problem, status] = ['example', 'preview', 'problem', 'status'].map(byId);

/** The engine, its exports, the assets and the examples. */
let kit;
/** The address of the module in the frame. */
let src;
/** The source that the page's address stands for. */
let openedSource;
let timer;
/** What stopped the code in the editor, and what TypeScript says of it. */
let failure;
let typeErrors = [];

const askTypes = typeChecker((cause) => (status.textContent = `Types are not checked. ${cause}`));

const editor = createEditor(byId('editor'), {
  listExports: () => kit?.exports ?? {},
  askTypes,
  onRun: run,
  onEdit() {
    clearTimeout(timer);
    timer = setTimeout(run, TYPING_PAUSE);
    typeErrors = [];
    status.textContent = '';
  },
});

/** Shows the failure, or else the first type error. */
function showProblem(newFailure) {
  failure = newFailure;
  const { message, line } = failure ?? typeErrors[0] ?? {};
  problem.hidden = !message;
  problem.classList.toggle('warning', !failure);
  problem.firstElementChild.textContent = message ? `${line ? `Line ${line}: ` : ''}${message}` : '';
  problem.onclick = () => line && editor.goTo(line);
  editor.mark(failure ?? {}, typeErrors);
}

async function checkTypes(source) {
  const found = await askTypes('check', source);
  if (!found || source !== editor.read()) return;
  typeErrors = found;
  showProblem(failure);
}

/** Keeps an edit in the address, so that a refresh loses nothing. Back leads to the example as it was. */
function keepInAddress() {
  const source = editor.read();
  if (source === openedSource) return;
  history[location.hash.startsWith('#code=') ? 'replaceState' : 'pushState'](null, '', fragmentFor(source));
  openedSource = source;
  chooser.value = '';
}

function run() {
  clearTimeout(timer);
  if (!kit) return;
  keepInAddress();
  const source = editor.read();
  typeErrors = [];
  let code;
  try {
    code = frameModule(source, kit);
  } catch (error) {
    // The last game that compiled plays on.
    return showProblem(error);
  }
  showProblem();
  // The examples have no errors, so someone who only looks at them never downloads the checker.
  if (!Object.values(kit.examples).includes(source)) checkTypes(source);
  if (src) URL.revokeObjectURL(src);
  src = URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));

  const frame = Object.assign(document.createElement('game-frame'), { src, start: 'eager' });
  frame.setAttribute('storage-key', 'playground');
  frame.setAttribute('aria-label', 'Your game');
  frame.addEventListener('game-error', ({ detail }) => {
    // After an edit, its line would be wrong.
    if (frame.isConnected && source === editor.read()) showProblem(problemIn(detail.message));
  });
  preview.replaceChildren(frame);
}

function openAddress() {
  const given = new URLSearchParams(location.hash.slice(1));
  const name = given.get('example') ?? 'starter';
  let refusal;
  try {
    if (!Object.hasOwn(kit.examples, name)) throw new Error(`There is no example named "${name}".`);
    editor.open(given.has('code') ? sourceIn(given.get('code')) : kit.examples[name]);
    chooser.value = given.has('code') ? '' : name;
  } catch (error) {
    refusal = error;
    editor.open(kit.examples[(chooser.value = 'starter')]);
  }
  openedSource = editor.read();
  run();
  status.textContent = refusal ? `${refusal.message} This is the starter game.` : '';
}

async function share() {
  keepInAddress();
  try {
    await navigator.clipboard.writeText(location.href);
    status.textContent = 'Copied. The link carries the code.';
  } catch {
    status.textContent = 'Copy the link from the address bar. It carries the code.';
  }
}

function download() {
  try {
    const href = URL.createObjectURL(new Blob([gamePage(editor.read(), kit)], { type: 'text/html' }));
    Object.assign(document.createElement('a'), { href, download: 'game.html' }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    status.textContent = 'game.html is the whole game. Open it, or put it on any server.';
  } catch (error) {
    showProblem(error);
  }
}

async function start() {
  const response = await fetch('kit.json');
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  kit = await response.json();
  byId('run').onclick = run;
  byId('share').onclick = share;
  byId('download').onclick = download;
  chooser.onchange = () => {
    const { value } = chooser;
    keepInAddress();
    location.hash = `example=${value}`;
  };
  addEventListener('hashchange', openAddress);
  openAddress();
}

start().catch((error) => showProblem({ message: `The engine did not load: ${error.message}. Refresh the page.` }));
