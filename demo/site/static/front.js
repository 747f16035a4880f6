// One game runs at a time, so that the page stays smooth without a GPU.
const REASON = 'another game is being played';
const games = [...document.querySelectorAll('game-canvas')];

async function playOnly(chosen) {
  await customElements.whenDefined('game-canvas');
  for (const game of games) {
    if (game === chosen) game.resume(REASON);
    else game.pause(REASON);
  }
}

for (const game of games) {
  for (const type of ['pointerdown', 'focusin']) game.addEventListener(type, () => playOnly(game), true);
  // The whole poster starts its game, as the button does. The element shows any error itself.
  game.addEventListener('click', () => {
    if (game.state === 'idle')
      game.launch().then(
        () => game.focus({ preventScroll: true }),
        () => {},
      );
  });
}
