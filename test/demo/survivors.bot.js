// Plays the survivors game through a gamepad and the number keys: it flees what is near, and gathers gems.
const FAVOURITES = ['flare', 'wisps', 'sparks', 'might', 'storm', 'haste', 'magnet', 'boots', 'heart'];

function steering({ hero, enemies, drops }) {
  let [x, y] = [-hero.at.x / 4e4, -hero.at.y / 4e4];
  function lean({ at }, weight) {
    const gap = at.distanceTo(hero.at) || 1;
    x += ((at.x - hero.at.x) / gap) * weight(gap);
    y += ((at.y - hero.at.y) / gap) * weight(gap);
  }
  for (const enemy of enemies)
    lean(enemy, (gap) => (gap < 45 ? (enemy.kind === 'pumpkin' ? -300 : -60) / (gap * gap) : 0));
  for (const drop of drops) lean(drop, (gap) => (drop.worth ? 40 : 200) / (400 + gap * gap));
  const length = Math.sqrt(x * x + y * y) || 1;
  return { x: x / length, y: y / length };
}

/** One move, whichever scene is on top. */
export function act(run) {
  const { night, offers } = run.model;
  if (run.sceneName !== 'level-up') return run.gamepad({ leftStick: steering(night) });
  const wanted = night.hero.health < 50 ? ['heart', ...FAVOURITES] : FAVOURITES;
  return run.press(`Digit${offers.indexOf(wanted.find((name) => offers.includes(name))) + 1}`);
}

export function playUntil(start, isDone, watch = () => {}) {
  let run = start;
  while (!isDone(run) && run.sceneName !== 'result') watch((run = act(run)));
  return run;
}
