export { Color, None } from '../scene/fill.js';
