export { Bitmap } from '../scene/material.js';
