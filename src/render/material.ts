export { Bitmap } from '../scene/material.js';
export { Custom } from './custom-material.js';
export { ImageEffects } from './image-effects.js';
export { Lit } from './lit-material.js';
