export { Color, None } from '../scene/fill.js';
export { LinearGradient, RadialGradient } from './gradient.js';
