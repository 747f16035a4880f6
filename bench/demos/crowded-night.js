// The survivors game late in a night, with every weapon and as many enemies as it allows.
import { Outcome, defineGame } from 'game-canvas';
import game from '../../demo/survivors/game.ts';
import { MOST_ENEMIES } from '../../demo/survivors/horde.ts';
import { TICK_RATE } from '../../demo/survivors/night.ts';

const { definition } = game;

/** The hero neither dies nor gains a level, either of which would stop the play for a menu. */
const crowded = (night) => ({
  ...night,
  ticks: Math.max(night.ticks, 140 * TICK_RATE),
  due: MOST_ENEMIES,
  gems: 0,
  level: 20,
  ranks: { ...night.ranks, sparks: 3, wisps: 2, flare: 2, storm: 2 },
  hero: { ...night.hero, health: 100 },
});

export default defineGame({
  ...definition,
  updateModel: (context, model, event) =>
    Outcome.from(definition.updateModel(context, model, event)).map((next) =>
      next.night.ticks > 0 ? { ...next, night: crowded(next.night) } : next,
    ),
});
