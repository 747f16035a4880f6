import game from '../../demo/platformer/game.ts';
import { reporting } from './reporting.js';

export default reporting(game, ({ journey, camera }) => [journey.hero, camera]);
