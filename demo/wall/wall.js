const TOYS = ['spiral', 'bars', 'pendulums', 'squares', 'juggler', 'knot'];
const COLORS = ['#f0505a', '#ff9440', '#f5c73d', '#4fd07d', '#35c4d4', '#4e8af1', '#b070f5'];

const main = document.querySelector('main');

/** Flips a toggle button, and returns whether it is now pressed. */
function toggle(button, pressed = button.getAttribute('aria-pressed') !== 'true') {
  button.setAttribute('aria-pressed', pressed);
  return pressed;
}

function enlarge(chosen) {
  for (const tile of main.children)
    tile.classList.toggle('large', toggle(tile.querySelector('.enlarge'), tile === chosen));
  chosen?.scrollIntoView({ block: 'nearest' });
}

function addTile(attributes) {
  const tile = document.importNode(document.querySelector('template').content.firstElementChild, true);
  const [element, name, mute] = tile.querySelectorAll('game-canvas, button');
  name.textContent = attributes.toy ?? attributes.game;
  for (const entry of Object.entries({ ...attributes, 'aria-label': name.textContent })) element.setAttribute(...entry);
  element.addEventListener('click', () => enlarge(tile));
  name.addEventListener('click', () => enlarge(tile.classList.contains('large') ? null : tile));
  mute.addEventListener('click', () => (element.muted = toggle(mute)));
  main.append(tile);
}

for (let i = 0; i < 48; i++) {
  if (i % 19 === 0) addTile({ game: 'snake', speed: 1 + i / 38 });
  else if (i % 11 === 3) addTile({ game: 'dots', speed: 1 + i / 20 });
  else addTile({ game: 'toys', toy: TOYS[i % TOYS.length], color: COLORS[(i * 3) % COLORS.length] });
}

const elements = [...main.querySelectorAll('game-canvas')];

// The break has a reason of its own, so ending it leaves a player's mute, or a game that is off screen, as it was.
document.querySelector('#ad-break').addEventListener('click', ({ target }) => {
  const isBreak = main.classList.toggle('ad-break', toggle(target));
  for (const element of elements) {
    element[isBreak ? 'pause' : 'resume']('ad');
    element[isBreak ? 'mute' : 'unmute']('ad');
  }
});

for (const type of ['game-launch', 'game-pause', 'game-resume']) {
  main.addEventListener(type, () => {
    const running = elements.filter((element) => element.state === 'running').length;
    document.querySelector('output').textContent = `${running} running now.`;
  });
}
