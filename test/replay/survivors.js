import game from '../../demo/survivors/game.ts';
import { reporting } from './reporting.js';

export default reporting(game, ({ night }) => night);
