// Writes demo/platformer/assets: run it from the root of the repository.
import './backdrops.js';
import './hero.js';
import './map.js';
import './scenery.js';
import './sounds.js';
import './things.js';
