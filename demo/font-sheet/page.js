// Runs the game afresh for each change to the form, and offers the sheet that it sends as two downloads.
import { fontSheetFiles } from '../game-canvas.js';

const form = document.querySelector('form');
const game = document.querySelector('game-canvas');
const downloads = document.querySelector('#downloads');

let addresses = [];
let name;
let latest;

function addressOf(file) {
  addresses.push(URL.createObjectURL(file));
  return addresses.at(-1);
}

function update() {
  if (!form.checkValidity()) return;
  game.halt();
  addresses.forEach(URL.revokeObjectURL);
  addresses = [];
  latest = undefined;
  downloads.replaceChildren();

  const { file, ...flags } = Object.fromEntries(new FormData(form));
  const face = file.name.replace(/\.[^.]*$/, '') || flags.family;
  name = `${face}-${flags.size}`.toLowerCase().replace(/[^\p{L}\d]+/gu, '-');
  game.launch({ ...flags, file: file.name && addressOf(file) }).catch((error) => {
    if (error.name !== 'AbortError') downloads.textContent = error.message.replace(/blob:\S*\w/, () => file.name);
  });
}

game.addEventListener('game-message', async ({ detail: { data: font } }) => {
  latest = font;
  const files = await fontSheetFiles(font, name);
  if (latest !== font) return;
  const link = (file) =>
    Object.assign(document.createElement('a'), {
      className: 'button',
      href: addressOf(file),
      download: file.name,
      textContent: `Download ${file.name}`,
    });
  downloads.replaceChildren(...files.map(link));
});

form.addEventListener('input', update);
form.addEventListener('submit', (event) => event.preventDefault());
update();
