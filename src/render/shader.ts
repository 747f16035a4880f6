export { blend, entity } from './custom-shader.js';
export { library } from './shader-source.js';
