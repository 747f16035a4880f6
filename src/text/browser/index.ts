export type { Font } from './font-asset.js';
export { fontSheetFiles } from './font-files.js';
export { FontSheet, type FontSheetOptions } from './font-sheet.js';
export { FontFamily } from './font-style.js';
export { TextBox } from './text-box.js';
