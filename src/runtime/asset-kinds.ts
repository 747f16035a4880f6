// The `Asset` namespace. A kind that a game never names is left out of its build.
export { audio } from '../platform/audio/audio-asset.js';
export { synth } from '../platform/audio/synth-asset.js';
export { image, json, text } from '../platform/assets/basic-assets.js';
export { pickable } from '../platform/assets/pickable-asset.js';
export { font } from '../text/browser/font-asset.js';
