// The `Asset` namespace. A kind that a game never names is left out of its build.
export { audio } from '../audio/audio-asset.js';
export { synth } from '../audio/synth-asset.js';
export { image, json, text } from './basic-assets.js';
export { font } from '../text/font-asset.js';
